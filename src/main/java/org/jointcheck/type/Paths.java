package org.jointcheck.type;

import java.util.List;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.formula.Place;
import org.jointcheck.input.FieldPath;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Fields;
import org.jointcheck.input.Shape;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Follows a path such as {@code plate.t} through groups of fields, parts and the results of defines. */
final class Paths {
    private Paths() {}

    static Value step(Value owner, String name, Place place) {
        if (owner.kind() instanceof Kind.Group group) {
            return field(owner, group.shape(), name, place);
        } else if (owner.kind() instanceof Kind.Native part) {
            return Calls.member(owner, part.type(), name, List.of(), place);
        } else if (owner.kind() instanceof Kind.Bundle bundle) {
            Names names = bundle.names();
            return names.own(name)
                    .orElseThrow(() -> new FormulaException(
                            place, "the define sets no " + name + Spelling.hint(name, names.ownNames())));
        } else if (owner.kind() == Kind.Plain.NOTHING) {
            return Value.NONE;
        }
        throw new FormulaException(place, owner.kind().describe() + " has no " + name);
    }

    private static Value field(Value owner, Shape shape, String name, Place place) {
        FieldSpec field = shape.field(name)
                .orElseThrow(() ->
                        new FormulaException(place, "there is no field " + name + Spelling.hint(name, shape.names())));
        Shape.Reader reader = shape.reader(name);
        Object idle = owner.perLoad() && owner.origin() != null ? withoutLoad(field) : null;
        Value.Code code = run -> {
            Object fields = owner.holding(name, run);
            return fields == null ? null : Natives.fromJava(reader.from(fields));
        };
        Value.Origin group = owner.origin();
        Value.Origin origin = group == null
                ? null
                : new Value.Origin(
                        run -> FieldPath.of(group.path().apply(run), name),
                        run -> owner.holding(name, run) instanceof Fields fields
                                ? fields.isWritten(name)
                                : code.in(run) != null);
        return new Value(
                Kind.of(field),
                owner.perLoad(),
                idle == null ? code : run -> run.isIdle() ? idle : code.in(run),
                origin);
    }

    /** What a field that every load has holds in the idle case, in which no force acts. */
    private static @Nullable Object withoutLoad(FieldSpec field) {
        if (!field.required() && field.fallback().isEmpty()) {
            return null;
        }
        return field.isNumeric() ? (Object) 0.0 : field.kind() == FieldSpec.Kind.TRUTH ? false : null;
    }
}
