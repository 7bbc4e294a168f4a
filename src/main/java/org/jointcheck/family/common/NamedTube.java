package org.jointcheck.family.common;

import java.util.Set;
import org.jointcheck.input.FieldName;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.NamedSection;
import org.jointcheck.steel.SectionForm;
import org.jspecify.annotations.Nullable;

/** The size that the name of a hollow section gives. A circular one has its diameter as h and b. */
public record NamedTube(double h, double b, double t, boolean circular) {
    private static final Set<SectionForm> TAKEN = Set.of(SectionForm.ROLLED_I, SectionForm.RHS, SectionForm.CHS);

    /** For a field that names an I section or a tube; absent if it is an I section. */
    public static @Nullable NamedTube tubeIfNamed(FieldName field, String name, Catalogue catalogue, Remarks remarks) {
        NamedSection named = catalogue.sections().read(name, TAKEN).orStop(field.path(), remarks);
        if (named instanceof NamedSection.RectangularTube tube) {
            return new NamedTube(tube.size().h(), tube.size().b(), tube.size().t(), false);
        }
        return named instanceof NamedSection.RoundTube tube ? new NamedTube(tube.d(), tube.d(), tube.t(), true) : null;
    }
}
