package org.jointcheck.input.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.input.Document;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;

/** Puts a title block and an annex into a table file. A text file has a place only for the annex. */
final class ProjectEdits {
    private static final String RECOMMENDED = "EN";

    private final JointTable source;
    private final TableEdits edits = new TableEdits();
    private final Location sheet;
    private final Map<String, Integer> lines;
    private int freeLine;

    private ProjectEdits(JointTable source, String file) {
        Optional<ProjectSheet> project = source.projectSheet();
        this.source = source;
        this.sheet = project.map(ProjectSheet::location).orElse(new Location(file, ProjectSheet.NAME, 0, 0));
        this.lines = project.map(known -> known.read().lines()).orElse(Map.of());
        this.freeLine = project.map(ProjectSheet::end).orElse(1);
    }

    static TableEdits of(JointTable source, Document wanted, boolean isWorkbook) {
        Document stated = source.document();
        ProjectEdits file = new ProjectEdits(source, stated.file());
        if (isWorkbook) {
            Map<String, String> values = wanted.project().values();
            values.keySet().stream()
                    .filter(key -> !Objects.equals(
                            values.get(key), stated.project().values().get(key)))
                    .forEach(key -> file.put(key, values.getOrDefault(key, "")));
        }
        String annex = wanted.annex();
        if (annex != null && !stated.annexes().isEmpty()) {
            file.annexCells()
                    .filter(cell -> !cell.text().equalsIgnoreCase(annex))
                    .forEach(cell -> file.edits.put(cell.location(), annex));
        } else if (annex != null && !annex.equalsIgnoreCase(RECOMMENDED)) {
            file.addAnnex(annex, isWorkbook);
        }
        return file.edits;
    }

    private void put(String key, String value) {
        Integer known = lines.get(key);
        int line = known != null ? known : freeLine++;
        if (known == null) {
            edits.put(sheet.at(line, 1), key);
        }
        edits.put(sheet.at(line, 2), value);
    }

    private Stream<Node.Scalar> annexCells() {
        return Stream.concat(
                source.projectSheet().stream().flatMap(project -> project.read().annexes().stream()),
                source.items().stream()
                        .flatMap(item -> item.rows().stream()
                                .flatMap(row -> item.layout().annex(row.line(), row.cells()).stream())));
    }

    private void addAnnex(String annex, boolean isWorkbook) {
        if (isWorkbook) {
            put(ProjectSheet.ANNEX, annex);
            return;
        }
        TableItem first = source.items().get(0);
        List<Row.Cell> header = first.layout().header();
        int known = Row.indexOf(header, Column.ANNEX);
        int column = (known < 0 ? header.size() : known) + 1;
        edits.put(first.layout().at(first.layout().start().line(), column), Column.ANNEX);
        edits.put(first.layout().at(first.location().line(), column), annex);
    }
}
