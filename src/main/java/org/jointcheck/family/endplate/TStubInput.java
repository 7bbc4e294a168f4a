package org.jointcheck.family.endplate;

import java.util.List;
import java.util.Optional;
import org.jointcheck.family.LoadInput;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.FurtherLoads;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.text.Keywords;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of {@code t-stub}. */
record TStubInput(
        @Field("The flange or plate in bending") Flange plate,

        @Field(
                value =
                        "Bolt to the hinge line: the face of the web plus 0.8·r or 0.8·√2·a. In an extension mx, to the beam flange",
                unit = Unit.LENGTH)
        double m,

        @Field(value = "Bolt to the free edge opposite the web; in an extension to the side edge", unit = Unit.LENGTH)
        double e,

        @Field(
                value = "The smaller such edge distance of the two plates; e if absent, in an extension e1",
                unit = Unit.LENGTH)
        @Nullable
        Double emin,

        @Field(value = "What lies beside the rows", fallback = "inner")
        Place position,

        @Field(value = "Row to the free end; for end, end-stiffener and extension", unit = Unit.LENGTH) @Nullable
        Double e1,

        @Field(value = "Row to the hinge line of the stiffener; for stiffener and end-stiffener", unit = Unit.LENGTH)
        @Nullable
        Double m2,

        @Field(value = "Gauge; for extension", unit = Unit.LENGTH) @Nullable
        Double w,

        @Field(
                value = "Inner bolt to outer bolt, with four in a row; m is then to the inner, and e from the outer",
                unit = Unit.LENGTH)
        @Nullable
        Double w2,

        @Field(value = "Overall length of a free-standing T-stub", unit = Unit.LENGTH) @Nullable
        Double length,

        @Field(value = "Total effective length in mode 1, in place of the computed one; with leff2", unit = Unit.LENGTH)
        @Nullable
        Double leff1,

        @Field(value = "Total effective length in mode 2", unit = Unit.LENGTH) @Nullable
        Double leff2,

        @Field("The bolts") Bolts bolts,
        @Field("The other plate") @Nullable Other support,
        @Field(value = StubBolts.METHOD, fallback = "1") int method,

        @Field(
                value = "Whether prying develops; auto decides by the length of the bolts",
                fallback = "auto",
                assumed = false)
        Prying prying,

        @Field("Design values, one set for each load combination") @Nullable
        List<Load> loads) {

    enum Place {
        INNER,
        END,
        STIFFENER,
        END_STIFFENER,
        EXTENSION;

        boolean atEnd() {
            return this == END || this == END_STIFFENER;
        }

        boolean stiffened() {
            return this == STIFFENER || this == END_STIFFENER;
        }
    }

    enum Prying {
        AUTO,
        TRUE,
        FALSE
    }

    record Flange(
            @Field(value = "Thickness", unit = Unit.LENGTH) double t,
            @Inline SteelInput steel) {}

    record Other(
            @Field(value = "Its thickness; plate.t if absent", unit = Unit.LENGTH) @Nullable
            Double t) {}

    record Bolts(
            @Inline StubBolts kind,
            @Field(value = "Number of rows", fallback = "1") int n1,

            @Field(value = "Between the rows; required if there are several", unit = Unit.LENGTH) @Nullable
            Double p1,

            @Field(value = "Bolts in a row: 2 or 4", fallback = "2")
            int n2,

            @Field(value = "The same as w2 beside m and e", unit = Unit.LENGTH) @Nullable
            Double w2) {}

    record Load(
            @Field(LoadInput.NAME) @Nullable String name,

            @Field(value = "Force on the whole T-stub, tension positive", unit = Unit.FORCE, range = Field.Range.ANY)
            @Nullable
            Double N,

            @Field(value = "Shear; it must be stray", unit = Unit.FORCE, range = Field.Range.ANY) @Nullable
            Double V,

            @Inline FurtherLoads further)
            implements LoadInput {}

    /** It may stand in either place. */
    @Nullable
    Double outerPitch() {
        return w2 != null ? w2 : bolts.w2();
    }

    /** Makes the item invalid if it cannot be built, or lacks what its position needs. */
    void vet(Bolt bolt, Remarks remarks) {
        String why = "is required for the position " + Keywords.of(position);
        boolean extension = position == Place.EXTENSION;
        remarks.require(e1 != null || !(extension || position.atEnd()), "e1", why);
        remarks.require(m2 != null || !position.stiffened(), "m2", why);
        remarks.require(w != null || !extension, "w", why);
        remarks.require(
                bolts.n1() == 1 || !(extension || position == Place.END_STIFFENER),
                "bolts.n1",
                "must be 1 for the position " + Keywords.of(position));
        remarks.require(
                bolts.n1() == 1 || bolts.p1() != null, "bolts.p1", "is required: it is the distance between the rows");
        remarks.require(bolts.n2() == 2 || bolts.n2() == 4, "bolts.n2", "must be 2 or 4");
        remarks.require(bolts.n2() != 4 || outerPitch() != null, "w2", "is required with four bolts a row");
        remarks.require(w2 == null || bolts.w2() == null || w2.equals(bolts.w2()), "bolts.w2", "contradicts w2");
        remarks.require(
                (leff1 == null) == (leff2 == null),
                leff1 == null ? "leff1" : "leff2",
                "is required: give both lengths or neither");
        remarks.require(leff1 == null || leff2 == null || leff1 <= leff2, "leff1", "cannot exceed leff2");
        StubBolts.vetMethod(method, remarks);
        bolt.requireClear(m, "the hinge line", "m", remarks);
        bolt.requireClear(e, "the edge", "e", remarks);
        Optional.ofNullable(emin).ifPresent(distance -> bolt.requireClear(distance, "the edge", "emin", remarks));
        Optional.ofNullable(e1).ifPresent(distance -> bolt.requireClear(distance, "the end", "e1", remarks));
        Optional.ofNullable(m2).ifPresent(distance -> bolt.requireClear(distance, "the hinge line", "m2", remarks));
        Optional.ofNullable(bolts.p1()).ifPresent(pitch -> bolt.requireApart(pitch, "bolts.p1", remarks));
        Optional.ofNullable(w).ifPresent(pitch -> bolt.requireApart(pitch, "w", remarks));
        Optional.ofNullable(outerPitch())
                .ifPresent(pitch -> bolt.requireApart(pitch, w2 != null ? "w2" : "bolts.w2", remarks));
        remarks.stopIfInvalid();
    }
}
