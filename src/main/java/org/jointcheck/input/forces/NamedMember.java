package org.jointcheck.input.forces;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.frame.Force;
import org.jointcheck.input.frame.Names;
import org.jspecify.annotations.Nullable;

/**
 * A member as a field of an item names it, perhaps with an end, as in {@code 12:start}.
 *
 * @param rotated whether its y and z swap
 */
record NamedMember(
        String field, Location place, String name, @Nullable End end, boolean rotated) {
    private static final Pattern SUFFIX = Pattern.compile("(?i)(.*):\\s*(start|end)");

    /** A member of a model. */
    NamedMember(String name, Location place) {
        this("", place, name, null, false);
    }

    /** Empty if the item lacks the field. */
    static Optional<NamedMember> in(Node.Group item, String field) {
        boolean rotated = scalar(item, FieldPath.beside(field, "rotated"))
                .flatMap(flag -> Scalars.truth(flag.text().strip()))
                .orElse(false);
        return scalar(item, field).map(written -> {
            Matcher suffix = SUFFIX.matcher(written.text().strip());
            String name = suffix.matches() ? suffix.group(1) : written.text();
            End end = suffix.matches() ? End.valueOf(suffix.group(2).toUpperCase(Locale.ROOT)) : null;
            return new NamedMember(field, written.location(), name.strip(), end, rotated);
        });
    }

    private static Optional<Node.Scalar> scalar(Node.Group item, String path) {
        return item.find(path).filter(Node.Scalar.class::isInstance).map(Node.Scalar.class::cast);
    }

    String key() {
        return Names.key(name);
    }

    /** The section force that a load field takes from it. */
    Force force(FromMember.Force wanted) {
        return switch (wanted) {
            case AXIAL -> Force.N;
            case SHEAR -> rotated ? Force.VY : Force.VZ;
            case OUT_OF_PLANE_SHEAR -> rotated ? Force.VZ : Force.VY;
            case TORSION -> Force.MX;
            case IN_PLANE_MOMENT -> rotated ? Force.MZ : Force.MY;
            case OUT_OF_PLANE_MOMENT -> rotated ? Force.MY : Force.MZ;
        };
    }

    InputException fault(String message) {
        return new InputException(place, field, message);
    }

    @Override
    public String toString() {
        return "member " + name;
    }
}
