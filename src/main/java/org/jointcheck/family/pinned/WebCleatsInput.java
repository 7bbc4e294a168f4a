package org.jointcheck.family.pinned;

import org.jointcheck.family.common.BeamEnd;
import org.jointcheck.family.common.BeamInput;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.family.common.BoltInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.Inline;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.AngleSection;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Hole;
import org.jointcheck.steel.NamedDimension;
import org.jointcheck.steel.SteelInput;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The fields of {@code web-cleats}. */
record WebCleatsInput(
        @Field("The supported beam") BeamInput beam,
        @Field("What the cleats are bolted to") @Nullable SupportInput support,

        @Field("The two angles, one on each side of the beam web")
        Cleats cleats,

        @Field("The bolts through the cleats and the beam web")
        BoltsInput bolts,

        @Field("The bolts through the cleats and the support") @Nullable
        SupportBolts supportBolts,

        @Field(value = "Face of the support to the centroid of the bolts on the beam web", unit = Unit.LENGTH)
        double z,

        @Field(
                value = "Face of the support to the end of the beam",
                unit = Unit.LENGTH,
                range = Field.Range.NOT_NEGATIVE)
        double gap,

        @Inline Setting setting) {

    static final String SUPPORT_BOLTS = "supportBolts";

    record Cleats(
            @Field(value = "Height", unit = Unit.LENGTH) double h,

            @Field("Name of the angle, such as L 90x9; it supplies t, and the bolts must fit its legs") @Nullable
            String section,

            @Field(value = "Thickness; required where no section is named", unit = Unit.LENGTH) @Nullable
            Double t,

            @Field(value = "Root radius", unit = Unit.LENGTH, range = Field.Range.NOT_NEGATIVE, fallback = "0")
            double r,

            @Field(
                    value = "Top of the beam to the top of the cleats; centred and clear of a notch if absent",
                    unit = Unit.LENGTH,
                    range = Field.Range.ANY)
            @Nullable
            Double top,

            @Inline SteelInput steel) {

        PlateInput asPlate(Catalogue catalogue, Remarks remarks) {
            return new PlateInput(h, thickness(catalogue, remarks), null, top, steel);
        }

        /** Null where no section is named. */
        @Nullable
        AngleSection named(Catalogue catalogue, Remarks remarks) {
            return section == null ? null : catalogue.sections().angle(section, "cleats.section", remarks);
        }

        private double thickness(Catalogue catalogue, Remarks remarks) {
            AngleSection angle = named(catalogue, remarks);
            if (angle == null) {
                return remarks.required(t, "cleats.t", "is required where no section is named");
            }
            NamedDimension.requireSame(t, angle.t(), "cleats.t", remarks);
            return angle.t();
        }
    }

    record SupportBolts(
            @Field("Bolt size; that of bolts if absent") @Nullable
            String size,

            @Field(value = "Bolt class; that of bolts if absent", name = "class") @Nullable
            String boltClass,

            @Field(value = "The shear plane passes through the thread", fallback = "true")
            boolean threadsInShearPlane,

            @Field(value = "Kind of hole", fallback = "normal")
            Hole hole,

            @Field(value = "Hole diameter; that of a normal hole if absent", unit = Unit.LENGTH) @Nullable
            Double d0,

            @Field("Number of rows; that of bolts if absent") @Nullable
            Integer n1,

            @Field(value = "Number of vertical lines in both cleats together", fallback = "2", assumed = false)
            int n2,

            @Field(value = "Top of the cleats to the first row; that of bolts if absent", unit = Unit.LENGTH) @Nullable
            Double e1,

            @Field(value = "Between the rows; that of bolts if absent", unit = Unit.LENGTH) @Nullable
            Double p1,

            @Field(value = "Bolt to the free vertical edge", unit = Unit.LENGTH)
            double e2,

            @Field(value = "Gauge across both cleats", unit = Unit.LENGTH)
            double p2) {

        /** With what is absent taken from the bolts on the beam web. */
        BoltsInput completedBy(BoltsInput web, Remarks remarks) {
            BoltInput bolt = new BoltInput(
                    remarks.orAssume(size, field("size"), web.bolt().size()),
                    remarks.orAssume(boltClass, field("class"), web.bolt().boltClass()),
                    threadsInShearPlane,
                    hole,
                    d0);
            int rows = remarks.orAssume(n1, field("n1"), web.n1());
            double end = remarks.orAssume(e1, field("e1"), web.e1());
            Double pitch = rows > 1 && web.p1() != null ? remarks.orAssume(p1, field("p1"), web.p1()) : p1;
            return new BoltsInput(bolt, rows, n2, end, pitch, e2, p2, false, false);
        }

        private static String field(String name) {
            return SUPPORT_BOLTS + "." + name;
        }
    }

    /** The legs on the support are null where their bolts are not given. */
    record Legs(WebSide onWeb, @Nullable SupportSide onSupport) {}

    /** Its geometry, vetted. */
    Legs geometry(Catalogue catalogue, Remarks remarks) {
        BeamEnd end = beam.read(catalogue, remarks);
        Support holder = Support.read(support, catalogue, remarks);
        if (holder.isSplice()) {
            throw remarks.stop("support.kind", "cleats cannot splice two beams; check cover plates as a fin-plate");
        }
        remarks.required(
                bolts.e2(), "bolts.e2", "is required: it is the distance from the outer line to the edge of the cleat");
        PlateInput size = cleats.asPlate(catalogue, remarks);
        Plate plate = Plate.place("cleats", size, 2, end, remarks);
        Bolt bolt = bolts.bolt().read("bolts", catalogue, remarks);
        WebSide onWeb = new WebSide(end, holder, plate, BoltGrid.alongWeb(bolts, bolt, size, z, remarks), z, gap);
        onWeb.vet(remarks);
        if (supportBolts == null) {
            return new Legs(onWeb, null);
        }
        BoltsInput others = supportBolts.completedBy(bolts, remarks);
        BoltGrid grid =
                BoltGrid.acrossWeb(others, others.bolt().read(SUPPORT_BOLTS, catalogue, remarks), size, remarks);
        var onSupport = new SupportSide(end, holder, plate, grid, end.shape().tw() + 2 * (plate.t() + cleats.r()));
        onSupport.vet(remarks);
        return new Legs(onWeb, onSupport);
    }
}
