package org.jointcheck.input.export;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.frame.CrossSection;
import org.jointcheck.input.frame.Fixity;
import org.jointcheck.input.frame.ModelMember;
import org.jointcheck.input.frame.Structure;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.input.table.RowSink;

/** The model of a workbook in the Structural Analysis Format. */
final class SafStructure implements StructureReader {
    private static final String HINGES = "RelConnectsStructuralMember";
    private static final Pattern SHEETS = Pattern.compile("(?i)Structural(?!Proxy).+|RelConnects.+");

    /** The writers whose results have been held against statics. */
    private static final Pattern KNOWN_WRITER = Pattern.compile("|.*(scia|karamba).*");

    private final ModelTables model = new ModelTables();
    private final SafSettings settings = new SafSettings();

    @Override
    public Optional<RowSink> open(Header row) {
        String sheet = row.table().sheet();
        if (SafSettings.isSheet(row.table())) {
            return Optional.of(settings.openAt(row));
        }
        return SHEETS.matcher(sheet).matches() && row.hasAny("Name")
                ? Optional.of(model.open(sheet, row))
                : Optional.empty();
    }

    @Override
    public Optional<Structure> structure() {
        if (!model.has(SafMembers.NODES) || !model.has(SafMembers.MEMBERS)) {
            return Optional.empty();
        }
        StructureBuilder builder = new StructureBuilder(settings.requireUp());
        named(SafMembers.NODES)
                .forEach(row ->
                        builder.addNode(row, row.text("Name"), row.point(settings.units(), SafMembers.COORDINATE)));
        List<TableRow> members = named(SafMembers.MEMBERS).toList();
        SafAxes axes = new SafAxes(settings, members, builder);
        SafSections sections = new SafSections(model, settings);
        Map<String, List<TableRow>> hinges =
                model.rows(HINGES).collect(Collectors.groupingBy(row -> row.key("Member")));
        for (TableRow row : members) {
            builder.addMember(
                    member(row, builder, axes, sections.of(row), hinges.getOrDefault(row.key("Name"), List.of())));
        }
        SafNodes nodes = new SafNodes(model, settings.units(), builder);
        nodes.addAll();
        boolean signsKnown = KNOWN_WRITER.matcher(settings.writer()).matches() && !settings.hasDlubalSectionAxes();
        return Optional.of(builder.build(nodes.showLoads(), signsKnown));
    }

    private Stream<TableRow> named(String sheet) {
        return model.rows(sheet).filter(row -> !row.text("Name").isEmpty());
    }

    private ModelMember member(
            TableRow row, StructureBuilder builder, SafAxes axes, List<CrossSection> sections, List<TableRow> hinges) {
        List<String> listed = SafMembers.list(row.text("Nodes"));
        Vector span = builder.span(row, listed);
        String behaviour = "Behaviour in analysis";
        return new ModelMember(
                row.text("Name"),
                row.location(),
                builder.through(row, listed, SafMembers.list(row.text("Internal nodes"))),
                SafMembers.isStraight(row),
                axes.of(row, listed.get(0), span).orElse(null),
                sections,
                Stream.of("Axial", "Tension", "Compression").anyMatch(word -> row.says(behaviour, word)),
                end(row, hinges, "Begin", "Beg"),
                end(row, hinges, "End", "End"));
    }

    private ModelMember.End end(TableRow member, List<TableRow> hinges, String position, String abbreviated) {
        String strongAxis = settings.hasWebAlongY() ? "fiz" : "fiy";
        Fixity fixity = hinges.stream()
                .filter(hinge -> isAt(hinge, position))
                .map(hinge -> SafNodes.fixity(hinge, strongAxis, Fixity.RIGID))
                .reduce(Fixity.RIGID, Fixity::orLooser);
        boolean offset = Stream.of("Y", "Z")
                .anyMatch(axis -> member.number(
                                        "Analysis " + axis + " Eccentricity of " + abbreviated + " Node",
                                        "Eccentricity e" + axis)
                                .orElse(0)
                        != 0);
        boolean centred = member.text("System line").isEmpty() || member.says("System line", "Cent");
        return new ModelMember.End(fixity, offset || !centred);
    }

    private static boolean isAt(TableRow hinge, String position) {
        if (Stream.of("Begin", "End", "Both").noneMatch(word -> hinge.says("Position", word))) {
            throw hinge.fault(hinge.header().column("Position"), "expected Begin, End or Both");
        }
        return hinge.says("Position", position) || hinge.says("Position", "Both");
    }
}
