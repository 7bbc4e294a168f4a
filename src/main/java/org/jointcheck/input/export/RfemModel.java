package org.jointcheck.input.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Axes;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Orientation;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.input.table.Row;

/** The nodes, members and combinations of an RFEM 6 workbook. */
final class RfemModel {
    static final String MEMBERS = "Members";

    static final String NODES = "Nodes";
    static final String LINES = "Lines";
    static final String SECTIONS = "Sections";
    private static final String LOAD_CASES = "Load Cases";
    private static final String SITUATIONS = "Design Situations";
    private static final String[] COMBINATIONS = {"Load Combinations", "Result Combinations"};

    private static final Set<String> TABLES = Stream.of(
                    NODES, LINES, MEMBERS, SECTIONS, LOAD_CASES, SITUATIONS, COMBINATIONS[0], COMBINATIONS[1])
            .map(Header::key)
            .collect(Collectors.toUnmodifiableSet());

    private final ModelTables model;
    private final Map<String, Vector> nodes;
    private final Map<String, TableRow> lines;
    private final Map<String, TableRow> sections;
    private final boolean zIsUp;

    RfemModel(ModelTables model) {
        this.model = model;
        this.nodes = model.points(RfemModel::number, row -> row.point(Units.STATED, "Global Coordinates "), NODES);
        this.lines = model.by(RfemModel::number, LINES);
        this.sections = model.by(RfemModel::number, SECTIONS);
        this.zIsUp = zIsUp(model);
    }

    /** No table says which way Z points, but the self-weight shows it. */
    static boolean zIsUp(ModelTables model) {
        return model.rows(LOAD_CASES)
                .anyMatch(row -> TableRow.ungrouped(row.text("Z")).orElse(0) < 0);
    }

    static boolean reads(Header first) {
        return TABLES.contains(RfemTables.name(first.table()))
                && RfemTables.isFirstHeading(first.heading(0).text());
    }

    /** Empty for a gap, which holds nothing but its number. */
    static String number(TableRow row) {
        return row.cells().stream().skip(1).allMatch(Row.Cell::isEmpty) ? "" : Names.key(row.text(0));
    }

    /** The number in a reference such as {@code 3 - IPE 200}. */
    static String referred(String cell) {
        return Names.key(cell.split(" - ", 2)[0]);
    }

    Map<String, Vector> nodes() {
        return nodes;
    }

    /** The members of the model, and those others that only the results name. */
    Map<String, FrameMember> with(Set<String> others) {
        Map<String, FrameMember> members = new HashMap<>();
        model.by(RfemModel::number, MEMBERS).forEach((name, row) -> members.put(name, member(row)));
        others.forEach(name -> members.putIfAbsent(name, FrameMember.WITHOUT_OFFSETS));
        return members;
    }

    private FrameMember member(TableRow row) {
        String[] listed =
                lines.getOrDefault(row.key("Line No."), row).text("Nodes No.").split("\\s*[,-]\\s*", -1);
        List<String> ends =
                listed.length < 2 ? List.of() : List.of(Names.key(listed[0]), Names.key(listed[listed.length - 1]));
        return new FrameMember(
                ends,
                List.of(),
                row.length(Units.STATED, "L"),
                FrameMember.Offsets.NONE,
                orientation(row, FrameMember.span(ends, nodes)));
    }

    /** Never known to be upright: a section's own rotation adds to the member's, and no table has it. */
    private Orientation orientation(TableRow row, Optional<Vector> span) {
        TableRow section = sections.get(referred(row.text("Section Start i")));
        boolean skew = section != null && TableRow.ungrouped(section.text("α")).orElse(0) != 0;
        boolean vertical =
                span.map(along -> Axes.withZTowards(along, Vector.Z).isEmpty()).orElse(false);
        String turn = row.text("β [deg] / Node No.", "β");
        OptionalDouble degrees = turn.isEmpty() ? OptionalDouble.of(0) : TableRow.ungrouped(turn);
        return zIsUp || skew || vertical || degrees.isEmpty()
                ? Orientation.OPEN
                : Orientation.ofTurn(degrees.getAsDouble());
    }

    /** Hands over each combination with its row. None is a sum: it may be of second order. */
    void forEachCombination(BiConsumer<TableRow, Loading> action) {
        Map<String, TableRow> situations = model.by(RfemModel::number, SITUATIONS);
        for (TableRow row : model.by(RfemModel::number, COMBINATIONS).values()) {
            Loading.Role role = Optional.ofNullable(situations.get(referred(row.text("Design Situation"))))
                    .map(RfemModel::role)
                    .orElse(Loading.Role.UNSTATED);
            String name = row.text(0);
            action.accept(
                    row, Loading.defined(name, role, name.startsWith("RC"), new Loading.Recipe(terms(row), false)));
        }
    }

    /** Hands over each design situation, whose results are an envelope, with its row. */
    void forEachSituation(BiConsumer<TableRow, Loading> action) {
        model.rows(SITUATIONS)
                .forEach(row ->
                        action.accept(row, Loading.defined(row.text(0), role(row), true, Loading.Recipe.UNKNOWN)));
    }

    private static Loading.Role role(TableRow situation) {
        String type = "Design Situation Type";
        if (situation.says(type, "SLS")) {
            return Loading.Role.SERVICEABILITY;
        }
        return situation.says(type, "ULS") ? Loading.Role.ULTIMATE : Loading.Role.UNSTATED;
    }

    private static List<Loading.Term> terms(TableRow row) {
        return row.header()
                .columns()
                .filter(column -> row.header().keys().get(column).endsWith("factor")
                        && !row.text(column + 1).isEmpty())
                .mapToObj(column -> new Loading.Term(
                        row.text(column + 1),
                        TableRow.ungrouped(row.text(column)).orElse(Double.NaN)))
                .toList();
    }
}
