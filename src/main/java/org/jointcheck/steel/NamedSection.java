package org.jointcheck.steel;

import org.jspecify.annotations.Nullable;

/** The section that a name stands for. */
public sealed interface NamedSection {
    SectionForm form();

    /** The table's spelling, which reads back as this section. */
    String name();

    record RolledI(String name, ISection section) implements NamedSection {
        @Override
        public SectionForm form() {
            return SectionForm.ROLLED_I;
        }
    }

    /** One that the table lacks has no root fillet. */
    record Angle(String name, AngleSection section) implements NamedSection {
        @Override
        public SectionForm form() {
            return SectionForm.ANGLE;
        }
    }

    record RectangularTube(HollowName size) implements NamedSection {
        @Override
        public SectionForm form() {
            return SectionForm.RHS;
        }

        @Override
        public String name() {
            return size.written();
        }
    }

    /** Its {@code forming} is null unless the name tells it. */
    record RoundTube(double d, double t, @Nullable Forming forming) implements NamedSection {
        @Override
        public SectionForm form() {
            return SectionForm.CHS;
        }

        @Override
        public String name() {
            return Designation.spellTube(SectionSeries.CHS, forming, d, t);
        }
    }

    /** A channel or a tapered I of the table. It has no dimensions here, so that none is computed as a parallel I. */
    record Recognised(String name, SectionForm form) implements NamedSection {}
}
