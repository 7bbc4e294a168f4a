package org.jointcheck.input.export;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Axes;
import org.jointcheck.input.frame.Fixity;
import org.jointcheck.input.frame.ModelMember;
import org.jointcheck.input.frame.Structure;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.input.table.RowSink;
import org.jspecify.annotations.Nullable;

/** The model of SAP2000 or ETABS. Z is up, and a frame's axis 2 is the neutral z. */
final class CsiStructure implements StructureReader {
    private static final String[] RELEASES = {
        "Frame Release Assignments 1 - General", "Frame Assignments - Releases and Partial Fixity"
    };
    private static final String SPRINGS = "Frame Release Assignments 2 - Partial Fixity";
    private static final String[] MESHES = {"Frame Auto Mesh Assignments", "Frame Assignments - Frame Auto Mesh Options"
    };
    private static final String[] INSERTIONS = {
        "Frame Insertion Point Assignments", "Frame Assignments - Insertion Point"
    };

    /** The middle of the section, its centroid and its shear centre. */
    private static final Pattern CENTRAL = Pattern.compile("|(5|10|11)\\b.*");

    private static final Pattern TABLES = Pattern.compile("programcontrol|connectivity-.*|.*objectconnectivity"
            + "|joint(coordinates|restraint|spring|constraint|loads|assignments).*|materialproperties.*"
            + "|frame(section|release|localaxes|automesh|insertion|loads|assignments).*|loadpatterndefinitions");

    private final ModelTables model = new ModelTables();

    /** Whether the table with this title may be needed. */
    static boolean reads(String title) {
        return TABLES.matcher(Header.key(title)).matches();
    }

    @Override
    public Optional<RowSink> open(Header row) {
        boolean ownSheet = !row.table().sheet().isEmpty();
        return CsiReader.title(row.heading(0).text())
                .filter(title -> !ownSheet || reads(title))
                .map(title -> new CsiSheet(row.table(), title, null, this::rowsUnder));
    }

    private RowSink rowsUnder(String title, Header header) {
        return reads(title) ? CsiSheet.keeping(model, title, header) : ProgramReader.IGNORE;
    }

    @Override
    public Optional<Structure> structure() {
        if (!model.has(CsiMembers.CONNECTIVITY) || !model.has(CsiMembers.JOINTS)) {
            return Optional.empty();
        }
        Units units = CsiReader.units(model);
        StructureBuilder builder = new StructureBuilder(Vector.Z);
        model.rows(CsiMembers.JOINTS)
                .forEach(row -> builder.addNode(row, row.text(CsiNodes.NAME), CsiMembers.point(row, units)));
        Members members = new Members(builder, new CsiSections(model, new Measures(units)));
        model.rows(CsiMembers.CONNECTIVITY).map(members::of).forEach(builder::addMember);
        if (!model.has(CsiMembers.TURNS)) {
            builder.assume("axes", "no member is turned; the file has no table of local axes");
        }
        if (!model.has(MESHES)) {
            builder.assume(
                    "inner nodes", "a joint on a frame's axis is joined to it; the file has no table of meshing");
        }
        CsiNodes nodes = new CsiNodes(model, builder);
        nodes.addAll();
        return Optional.of(builder.build(nodes.showLoads(), true));
    }

    /** What the tables of assignments say of each frame. */
    private final class Members {
        private final StructureBuilder builder;
        private final CsiSections sections;
        private final Map<String, TableRow> turns = byFrame(CsiMembers.TURNS);
        private final Map<String, TableRow> releases = byFrame(RELEASES);
        private final Map<String, TableRow> springs = byFrame(SPRINGS);
        private final Map<String, TableRow> meshes = byFrame(MESHES);
        private final Map<String, TableRow> insertions = byFrame(INSERTIONS);

        Members(StructureBuilder builder, CsiSections sections) {
            this.builder = builder;
            this.sections = sections;
        }

        private Map<String, TableRow> byFrame(String... tables) {
            return model.by(row -> row.key(CsiMembers.NAME), tables);
        }

        ModelMember of(TableRow row) {
            String key = row.key(CsiMembers.NAME);
            List<String> ends = CsiMembers.ends(row);
            Vector span = builder.span(row, ends);
            boolean straight =
                    !row.says("IsCurved", "Yes") && row.text("Curve Type").isEmpty();
            List<String> inner = straight && isMeshed(key)
                    ? builder.nodesBetween(builder.point(row, ends.get(0)), builder.point(row, ends.get(1)))
                    : List.of();
            return new ModelMember(
                    row.text(CsiMembers.NAME),
                    row.location(),
                    builder.through(row, ends, inner),
                    straight,
                    axes(key, span),
                    sections.of(row),
                    false,
                    end(key, "I"),
                    end(key, "J"));
        }

        private boolean isMeshed(String frame) {
            TableRow mesh = meshes.get(frame);
            return mesh == null
                    ? !model.has(MESHES)
                    : mesh.says("AutoMesh", "Yes")
                            && (mesh.says("AtJoints", "Yes") || mesh.says("At Intermediate Joints", "Yes"));
        }

        private @Nullable Axes axes(String frame, Vector span) {
            Axes unturned = Axes.withZTowards(span, Vector.Z)
                    .or(() -> Axes.withZTowards(span, Vector.X))
                    .orElseThrow();
            TableRow turn = turns.get(frame);
            if (turn == null) {
                return unturned;
            }
            return CsiMembers.hasAdvancedAxes(turn)
                    ? null
                    : unturned.turned(turn.number("Angle").orElse(0));
        }

        private ModelMember.End end(String frame, String end) {
            boolean sprung = Stream.of(springs.get(frame), releases.get(frame))
                    .filter(Objects::nonNull)
                    .anyMatch(row -> TableRow.ungrouped(row.text("M3" + end + " Spring", "M3" + end))
                                    .orElse(0)
                            > 0);
            TableRow release = releases.get(frame);
            boolean released = release != null && release.says("M3" + end, "Yes");
            return new ModelMember.End(
                    released ? (sprung ? Fixity.SPRING : Fixity.FREE) : Fixity.RIGID, isEccentric(frame, end));
        }

        private boolean isEccentric(String frame, String end) {
            TableRow row = insertions.get(frame);
            return row != null
                    && (!CENTRAL.matcher(row.text("CardinalPt", "Cardinal Point"))
                                    .matches()
                            || Stream.of("X", "Y", "Z", "1", "2", "3")
                                    .anyMatch(axis -> row.number("JtOffset" + axis + end, "Offset" + axis + end)
                                                    .orElse(0)
                                            != 0));
        }
    }
}
