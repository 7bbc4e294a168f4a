package org.jointcheck.input.export;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.input.frame.CrossSection;
import org.jointcheck.input.frame.Outline;

/** The sections and materials of an RFEM model. Its tables give no shapes, so a section's name must tell. */
final class RfemSections {
    /** In N/mm²: RFEM 5 has no column for the kind of a material, and no other in a building is as stiff as steel. */
    private static final double STEEL_MODULUS = 150_000;

    private static final String[] START = {"Section Start i", "Cross-Section No. Start"};
    private static final String[] END = {"Section End j", "Cross-Section No. End"};

    private final Measures measures = new Measures(Units.STATED);
    private final Map<String, TableRow> sections;
    private final Map<String, TableRow> materials;

    RfemSections(ModelTables model) {
        this.sections = model.by(RfemModel::number, RfemModel.SECTIONS);
        this.materials = model.by(RfemModel::number, "Materials");
    }

    /** Of a member that is only a link. */
    static CrossSection none(TableRow member) {
        return CrossSection.undefined("", member.location())
                .madeOf(new CrossSection.Material(member.text("Member Type"), member.location(), false, "", 0, 0));
    }

    /** See {@link ModelMember#sections}. */
    List<CrossSection> of(TableRow member) {
        boolean uniform = member.says("Section Distribution", "Uniform")
                || member.text(END).matches("|--|0");
        return (uniform ? Stream.of(member.text(START)) : Stream.of(member.text(START), member.text(END)))
                .map(RfemModel::referred)
                .distinct()
                .map(number -> Optional.ofNullable(sections.get(number))
                        .map(this::section)
                        .orElseGet(() -> CrossSection.undefined(number, member.location())))
                .toList();
    }

    /** In degrees, from a member's axes to those of its forces, which are its section's principal ones. */
    double turnOf(TableRow member) {
        TableRow row = sections.get(RfemModel.referred(member.text(START)));
        return row == null
                ? 0
                : TableRow.ungrouped(row.text("α", "alpha")).orElse(0)
                        + TableRow.ungrouped(row.text("α'", "alpha'")).orElse(0);
    }

    private CrossSection section(TableRow row) {
        return new CrossSection(
                row.text("Section Name", "Description"),
                row.location(),
                Outline.UNKNOWN,
                measures.area(row, "Axial A"),
                material(row));
    }

    private CrossSection.Material material(TableRow section) {
        String reference = section.text("Material", "Material No.");
        TableRow row = materials.get(RfemModel.referred(reference));
        if (row == null) {
            return CrossSection.Material.undefined(reference, section.location());
        }
        String name = row.text("Material Name", "Description");
        String type = row.key("Material Type", "Type");
        boolean steel = type.isEmpty() ? measures.stress(row, "E") > STEEL_MODULUS : type.equals("steel");
        return new CrossSection.Material(name, row.location(), steel, name, 0, 0);
    }
}
