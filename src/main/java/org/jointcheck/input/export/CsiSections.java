package org.jointcheck.input.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.frame.CrossSection;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Outline;

/** The sections and materials of a SAP2000 or ETABS model. */
final class CsiSections {
    private static final String[] NAME = {"SectionName", "Name"};
    private static final String DEFINITIONS = "Frame Section Property Definitions - ";

    private final Measures measures;
    private final Map<String, TableRow> assignments;
    private final Map<String, TableRow> sections;
    private final Map<String, TableRow> dimensions;
    private final Map<String, List<TableRow>> stretches;
    private final Map<String, TableRow> materials;
    private final Map<String, TableRow> strengths;
    private final Map<String, CrossSection> read = new HashMap<>();

    CsiSections(ModelTables model, Measures measures) {
        this.measures = measures;
        this.assignments = model.by(
                row -> row.key(CsiMembers.NAME), "Frame Section Assignments", "Frame Assignments - Section Properties");
        this.sections =
                model.by(row -> row.key(NAME), "Frame Section Properties 01 - General", DEFINITIONS + "Summary");
        this.dimensions = model.by(
                row -> row.key(NAME),
                Stream.of("I/Wide Flange", "Tube", "Pipe", "Angle", "Plate", "Rod")
                        .map(shape -> DEFINITIONS + "Steel " + shape)
                        .toArray(String[]::new));
        this.stretches = model.rows("Frame Section Properties 05 - Nonprismatic", DEFINITIONS + "Nonprismatic")
                .collect(Collectors.groupingBy(row -> row.key(NAME)));
        this.materials = model.by(
                row -> row.key("Material"), "Material Properties 01 - General", "Material Properties - General");
        this.strengths = model.by(
                row -> row.key("Material"), "Material Properties 03a - Steel Data", "Material Properties - Steel Data");
    }

    /** See {@link ModelMember#sections}. */
    List<CrossSection> of(TableRow frame) {
        TableRow row = assignments.get(frame.key(CsiMembers.NAME));
        if (row == null) {
            return List.of(CrossSection.undefined("", frame.location()));
        }
        String name = row.text("AnalSect", "Section Property");
        List<TableRow> varying = stretches.get(Names.key(name));
        Stream<String> along = varying != null
                ? varying.stream()
                        .flatMap(stretch -> Stream.of(
                                stretch.text("StartSect", "Start Section"), stretch.text("EndSect", "End Section")))
                : Stream.of(name);
        String material = row.text("MatProp");
        boolean overridden = !material.isEmpty() && !material.equalsIgnoreCase("Default");
        return along.map(each -> named(each, row))
                .map(section -> overridden ? section.madeOf(material(material, row)) : section)
                .toList();
    }

    private CrossSection named(String name, TableRow user) {
        return read.computeIfAbsent(Names.key(name), key -> {
            TableRow row = sections.get(key);
            if (row == null) {
                CrossSection undefined = CrossSection.undefined(name, user.location());
                // A frame without a section only passes loads on.
                return key.equals("none")
                        ? undefined.madeOf(new CrossSection.Material(name, user.location(), false, "", 0, 0))
                        : undefined;
            }
            return new CrossSection(
                    name,
                    row.location(),
                    outline(row.text("Shape"), dimensions.getOrDefault(key, row)),
                    measures.area(row, "Area"),
                    material(row.text("Material"), row));
        });
    }

    private Outline outline(String shape, TableRow row) {
        double h = measures.length(row, "t3", "Total Depth", "Outside Diameter", "Depth", "Diameter");
        double b = measures.length(row, "t2", "Top Flange Width", "Total Width", "Width");
        double tf = measures.length(row, "tf", "Top Flange Thickness", "Flange Thickness", "Horizontal Leg Thickness");
        double tw = measures.length(row, "tw", "Web Thickness", "Wall Thickness", "Vertical Leg Thickness");
        double r = measures.length(row, "FilletRadius");
        return switch (Header.key(shape).replaceFirst("^steel", "")) {
            case "i/wideflange" ->
                isSame(b, measures.length(row, "t2b", "Bottom Flange Width"))
                                && isSame(tf, measures.length(row, "tfb", "Bottom Flange Thickness"))
                        ? new Outline(Outline.Form.I, h, b, tw, tf, r)
                        : new Outline(Outline.Form.I, h, 0, tw, 0, r);
            case "box/tube", "tube" -> new Outline(Outline.Form.RHS, h, b, tw, tf, 0);
            case "pipe" -> Outline.walled(Outline.Form.CHS, h, h, tw);
            case "angle" -> new Outline(Outline.Form.ANGLE, h, b, tw, tf, r);
            case "rectangular", "plate" -> Outline.flat(h, b);
            case "circle", "rod" -> Outline.bar(h);
            case "", "general" -> Outline.UNKNOWN;
            default -> new Outline(Outline.Form.OTHER, h, b, tw, tf, r);
        };
    }

    private static boolean isSame(double top, double bottom) {
        return bottom == 0 || Outline.near(top, bottom);
    }

    private CrossSection.Material material(String name, TableRow user) {
        TableRow row = materials.get(Names.key(name));
        if (row == null) {
            return CrossSection.Material.undefined(name, user.location());
        }
        TableRow steel = strengths.getOrDefault(Names.key(name), row);
        return new CrossSection.Material(
                name,
                row.location(),
                row.says("Type", "Steel") || row.says("Type", "ColdFormed"),
                row.text("Grade").isEmpty() ? name : row.text("Grade"),
                measures.stress(steel, "Fy"),
                measures.stress(steel, "Fu"));
    }
}
