package org.jointcheck.model.item;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;
import org.jointcheck.input.TreeEdit;
import org.jointcheck.input.frame.Outline;
import org.jointcheck.model.Angles;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Profile;
import org.jointcheck.model.Profiles;
import org.jointcheck.steel.Forming;
import org.jointcheck.text.Keywords;

/** The fields of a model under those of a detail. Where they differ, the detail's count, as that is what will be built. */
final class Blend {
    /** {@code grave} is whether it is in a section, a grade or an angle. */
    record Difference(String path, String ofDetail, String ofModel, boolean grave) {}

    private final Node.Group detail;
    private final Shape shape;
    private final Surveyed model;
    private final List<Difference> differences = new ArrayList<>();
    private final Map<String, String> assumptions;
    private Node.Group fields;

    Blend(Connection connection, Node.Group detail, Shape shape, Surveyed model) {
        this.detail = detail;
        this.shape = shape;
        this.model = model;
        this.fields = detail;
        Givens givens = new Givens(connection, model, shape, detail);
        this.assumptions = givens.assumptions();
        for (Givens.Part part : givens.parts()) {
            addSection(part);
            addSteel(part);
        }
        Location place = connection.stub().member().location();
        givens.values().forEach((path, value) -> {
            if (value.isAngle()) {
                addAngle(path, value.text(), place);
            } else {
                add(path, value.text(), place, false);
            }
        });
        assumptions.keySet().removeIf(path -> own(path).isPresent());
    }

    Node.Group fields() {
        return fields;
    }

    List<Difference> differences() {
        return differences;
    }

    Map<String, String> assumptions() {
        return assumptions;
    }

    private Optional<String> own(String path) {
        return detail.find(path)
                .map(node -> node instanceof Node.Scalar scalar ? scalar.text().strip() : "");
    }

    private void addSection(Givens.Part part) {
        Profile profile = part.profile();
        String prefix = part.group() + ".";
        Map<String, String> dimensions = dimensions(profile.outline(), prefix);
        Optional<String> name = own(prefix + "section");
        if (name.isPresent()) {
            Optional<Profiles.Named> named = model.profiles().named(name.get());
            boolean same = named.filter(meant -> meant.outline().agreesWith(profile.outline()))
                    .isPresent();
            if (!same) {
                differences.add(new Difference(prefix + "section", name.get(), profile.name(), true));
                return;
            } else if (named.get().process() != null) {
                noteProcess(prefix, named.get().process(), profile);
                return;
            }
        } else if (profile.spelling().isEmpty()
                || dimensions.entrySet().stream().anyMatch(each -> differs(each.getKey(), each.getValue()))) {
            dimensions.forEach((path, size) -> add(path, size, part.location(), true));
            if (profile.outline().tw() != profile.outline().tf() && dimensions.containsKey(prefix + "t")) {
                assumptions.put(prefix + "t", dimensions.get(prefix + "t") + ", the thinner of its walls");
            }
        } else {
            add(prefix + "section", profile.spelling(), part.location(), true);
        }
        boolean contradicted = own(prefix + "process").isPresent() && name.isPresent();
        if (profile.process() != null && Givens.has(shape, prefix + "process") && !contradicted) {
            add(prefix + "process", Keywords.of(profile.process()), part.location(), false);
        }
    }

    private void noteProcess(String prefix, Forming named, Profile profile) {
        if (profile.process() != null && profile.process() != named) {
            differences.add(
                    new Difference(prefix + "process", Keywords.of(named), Keywords.of(profile.process()), false));
        }
    }

    /** The fields that give a section without its name. */
    private Map<String, String> dimensions(Outline o, String prefix) {
        double wall = Math.min(o.tw(), o.tf());
        Map<String, Double> sizes = switch (o.form()) {
            case I -> Map.of("h", o.h(), "b", o.b(), "tw", o.tw(), "tf", o.tf(), "r", o.r());
            case RHS -> Map.of("h", o.h(), "b", o.b(), "t", wall);
            case ANGLE -> Map.of("h", o.h(), "b", o.b(), "t", wall, "r", o.r());
            case CHS -> Map.of("d", o.h(), "t", wall);
            case FLAT -> Map.of("b", o.h(), "t", wall);
            case BAR, OTHER -> Map.of();
        };
        Map<String, String> dimensions = new TreeMap<>();
        if (o.hasDimensions() && !sizes.isEmpty()) {
            sizes.forEach((name, size) -> dimensions.put(prefix + name, Givens.text(size)));
            shape.field(prefix.substring(0, prefix.length() - 1))
                    .flatMap(group -> group.shape().field("shape"))
                    .filter(field -> field.kind() == FieldSpec.Kind.KEYWORD
                            && field.keywords().contains(Keywords.of(o.form())))
                    .ifPresent(field -> dimensions.put(prefix + "shape", Keywords.of(o.form())));
        }
        return dimensions;
    }

    private void addSteel(Givens.Part part) {
        Profile.Steel steel = part.profile().steel();
        String prefix = part.group() + ".";
        Optional<String> grade = own(prefix + "grade");
        if (grade.isPresent()) {
            boolean same = model.profiles()
                    .grade(grade.get())
                    .filter(known -> Outline.near(known.nominalFy(), steel.fy()))
                    .isPresent();
            if (!same) {
                differences.add(new Difference(prefix + "grade", grade.get(), steel.name(), true));
            }
        } else if (!steel.grade().isEmpty()) {
            add(prefix + "grade", steel.grade(), part.location(), true);
        }
        if (steel.hasOwnStrengths() && grade.isEmpty()) {
            add(prefix + "fy", Givens.text(steel.fy()), part.location(), true);
            add(prefix + "fu", Givens.text(steel.fu()), part.location(), true);
        } else if (differs(prefix + "fy", Givens.text(steel.fy()))) {
            differences.add(new Difference(prefix + "fy", own(prefix + "fy").orElseThrow(), steel.name(), true));
        }
    }

    private void addAngle(String path, String degrees, Location place) {
        Optional<String> own = own(path);
        if (own.isEmpty()) {
            add(path, degrees, place, true);
        } else if (Angles.rounded(Math.abs(Scalars.decimal(own.get()).orElse(Double.NaN) - Double.parseDouble(degrees)))
                > model.tolerances().same()) {
            differences.add(new Difference(path, own.get(), degrees, true));
        }
    }

    private void add(String path, String text, Location place, boolean grave) {
        Optional<String> own = own(path);
        if (own.isEmpty()) {
            fields = TreeEdit.with(fields, path, new Node.Scalar(text, place));
        } else if (differs(path, text)) {
            differences.add(new Difference(path, own.get(), text, grave));
        }
    }

    /** Whether the detail has the field, with another value. */
    private boolean differs(String path, String ofModel) {
        return own(path).filter(ofDetail -> !agree(ofDetail, ofModel)).isPresent();
    }

    private static boolean agree(String one, String other) {
        OptionalDouble first = Scalars.decimal(one);
        OptionalDouble second = Scalars.decimal(other);
        if (first.isPresent() && second.isPresent()) {
            return Outline.near(first.getAsDouble(), second.getAsDouble());
        }
        return one.equalsIgnoreCase(other)
                || (Scalars.truth(one).isPresent() && Scalars.truth(one).equals(Scalars.truth(other)));
    }
}
