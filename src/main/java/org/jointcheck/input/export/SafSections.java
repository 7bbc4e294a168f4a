package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jointcheck.input.frame.CrossSection;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Outline;

/** The sections and materials of a SAF model. */
final class SafSections {
    private final Map<String, TableRow> sections;
    private final Map<String, TableRow> materials;
    private final Map<String, TableRow> tapers;
    private final Measures dimensions;
    private final Measures properties;
    private final Map<String, CrossSection> read = new HashMap<>();

    SafSections(ModelTables model, SafSettings settings) {
        this.sections = model.by(row -> row.key("Name"), "StructuralCrossSection");
        this.materials = model.by(row -> row.key("Name"), "StructuralMaterial");
        this.tapers = model.by(row -> row.key("Name"), "StructuralCurveMemberVarying");
        boolean imperial = Dimension.isImperial(settings.units().length());
        this.dimensions = new Measures(new Units("", imperial ? "in" : "mm", false));
        this.properties = new Measures(new Units("", imperial ? "in" : "m", false));
    }

    /** See {@link ModelMember#sections}. */
    List<CrossSection> of(TableRow member) {
        TableRow taper = tapers.get(member.key("Arbitrary definition"));
        List<CrossSection> along = new ArrayList<>();
        for (int n = 1; taper != null && !taper.text("Cross sections " + n).isEmpty(); n++) {
            String[] ends = taper.text("Cross sections " + n).split("[,;]", -1);
            along.add(named(ends[0], taper));
            along.add(named(ends[ends.length - 1], taper));
        }
        return along.isEmpty() ? List.of(named(member.text("Cross section"), member)) : List.copyOf(along);
    }

    private CrossSection named(String name, TableRow user) {
        return read.computeIfAbsent(
                Names.key(name),
                key -> Optional.ofNullable(sections.get(key))
                        .map(this::section)
                        .orElseGet(() -> CrossSection.undefined(name.strip(), user.location())));
    }

    private CrossSection section(TableRow row) {
        String type = "Cross-section type";
        boolean byProfile =
                !row.text("Profile").isEmpty() && (row.text(type).isEmpty() || row.says(type, "Manufactured"));
        return new CrossSection(
                row.text(byProfile ? "Profile" : "Name"),
                row.location(),
                row.says(type, "Parametric") ? outline(row) : Outline.UNKNOWN,
                properties.area(row, "A"),
                material(row));
    }

    private Outline outline(TableRow row) {
        List<Double> given = dimensions.lengths(row, "Parameters");
        double[] p =
                Arrays.copyOf(given.stream().mapToDouble(Double::doubleValue).toArray(), 6);
        return switch (Header.key(row.text("Shape"))) {
            case "irolled" -> new Outline(Outline.Form.I, p[0], p[1], p[3], p[2], p[4]);
            case "isection" ->
                p[1] == p[2] && p[3] == p[4]
                        ? new Outline(Outline.Form.I, p[0], p[1], p[5], p[3], 0)
                        : Outline.of(Outline.Form.I);
            case "tube" -> Outline.walled(Outline.Form.RHS, p[0], p[1], p[2]);
            case "pipe" -> Outline.walled(Outline.Form.CHS, p[0], p[0], p[1]);
            case "angle" -> new Outline(Outline.Form.ANGLE, p[0], p[1], p[2], p[2], p[3]);
            case "rectangle" -> Outline.flat(p[0], p[1]);
            case "circle" -> Outline.bar(p[0]);
            default -> Outline.UNKNOWN;
        };
    }

    private CrossSection.Material material(TableRow section) {
        TableRow row = materials.get(section.key("Material"));
        return row == null
                ? CrossSection.Material.undefined(section.text("Material"), section.location())
                : new CrossSection.Material(
                        row.text("Name"),
                        row.location(),
                        row.text("Type").isEmpty() || row.says("Type", "Steel"),
                        row.text("Quality"),
                        0,
                        0);
    }
}
