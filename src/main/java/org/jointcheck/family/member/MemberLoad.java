package org.jointcheck.family.member;

import java.util.stream.DoubleStream;
import org.jointcheck.fact.NamedFormulas;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.LoadInput;
import org.jointcheck.input.Field;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.Remarks;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** One load combination of a member: the largest forces along it, taken as acting together. */
record MemberLoad(
        @Field(LoadInput.NAME) @Nullable String name,

        @FromMember(value = FromMember.Force.AXIAL, along = true)
        @Field(
                value = "Axial force, tension positive",
                unit = Unit.FORCE,
                range = Field.Range.ANY,
                fallback = "0",
                assumed = false)
        double N,

        @FromMember(value = FromMember.Force.SHEAR, along = true)
        @Field(
                value = "Shear along the web",
                unit = Unit.FORCE,
                range = Field.Range.ANY,
                fallback = "0",
                assumed = false)
        double Vz,

        @FromMember(value = FromMember.Force.OUT_OF_PLANE_SHEAR, along = true)
        @Field(
                value = "Shear along the flanges",
                unit = Unit.FORCE,
                range = Field.Range.ANY,
                fallback = "0",
                assumed = false)
        double Vy,

        @FromMember(value = FromMember.Force.IN_PLANE_MOMENT, along = true)
        @Field(value = "Moment about y", unit = Unit.MOMENT, range = Field.Range.ANY, fallback = "0", assumed = false)
        double My,

        @FromMember(value = FromMember.Force.OUT_OF_PLANE_MOMENT, along = true)
        @Field(value = "Moment about z", unit = Unit.MOMENT, range = Field.Range.ANY, fallback = "0", assumed = false)
        double Mz,

        @FromMember(value = FromMember.Force.TORSION, along = true)
        @Field(value = "Torsion", unit = Unit.MOMENT, range = Field.Range.ANY, fallback = "0", assumed = false)
        double Mt,

        @Field(
                value = "With section, the forces are those at one cross-section and stability is not checked",
                fallback = "all",
                assumed = false)
        Checks checks,

        @Field("Critical load factor Ncr/N of the system, for the mode about y") @Nullable
        Double alphaCrY,

        @Field("The same about z") @Nullable Double alphaCrZ,

        @Field(value = "Elastic critical moment; a cantilever needs it", unit = Unit.MOMENT) @Nullable
        Double Mcr,

        @Field(
                "Factor of Mcr: 1.0 for a uniform moment, 1.13 for a uniform load, 1.35 for a load at midspan, 1.77 for one end moment")
        @Nullable
        Double C1,

        @Field(
                value = "Factor of Mcr: 0.45 for a uniform load, 0.59 for a load at midspan",
                range = Field.Range.NOT_NEGATIVE)
        @Nullable
        Double C2,

        @Field(
                value = "Height of the load above the centroid; positive destabilises",
                unit = Unit.LENGTH,
                range = Field.Range.ANY)
        @Nullable
        Double zg,

        @Field("Correction factor of Table 6.6, from 0.6 to 1; 1 if absent. The UK annex takes 1/√C1") @Nullable
        Double kc,

        @Field("Equivalent moment factor, from 0.4 to 1; from diagramY if absent, or else 1") @Nullable
        Double Cmy,

        @Field("The same for Mz and diagramZ") @Nullable Double Cmz,
        @Field("The same for diagramLT") @Nullable Double CmLT,

        @Field("My between the points that hold the member against buckling about y") @Nullable
        Diagram diagramY,

        @Field("Mz between the points that hold it about z") @Nullable
        Diagram diagramZ,

        @Field("My between the lateral restraints") @Nullable
        Diagram diagramLT,

        @Field(
                value = "The designer's interaction factor, in place of that of Annex B",
                range = Field.Range.NOT_NEGATIVE)
        @Nullable
        Double kyy,

        @Field(value = "The same", range = Field.Range.NOT_NEGATIVE) @Nullable
        Double kyz,

        @Field(value = "The same", range = Field.Range.NOT_NEGATIVE) @Nullable
        Double kzy,

        @Field(value = "The same", range = Field.Range.NOT_NEGATIVE) @Nullable
        Double kzz)
        implements LoadInput {

    /** A diagram's moment may exceed the design moment by this factor, for rounding. */
    private static final double ROUNDING = 1.001;

    enum Checks {
        ALL,
        SECTION
    }

    record Diagram(
            @Field(
                    value = "Moment at one end, with its sign",
                    unit = Unit.MOMENT,
                    range = Field.Range.ANY,
                    fallback = "0",
                    assumed = false)
            double M1,

            @Field(
                    value = "Moment at the other end, with its sign",
                    unit = Unit.MOMENT,
                    range = Field.Range.ANY,
                    fallback = "0",
                    assumed = false)
            double M2,

            @Field(
                    value = "Moment in the span, with its sign; absent for a linear diagram",
                    unit = Unit.MOMENT,
                    range = Field.Range.ANY)
            @Nullable
            Double Ms,

            @Field(value = "The load that causes Ms", fallback = "uniform", assumed = false)
            SpanLoad load,

            @Field(
                    value = "The member buckles in a sway mode; not used in diagramLT",
                    fallback = "false",
                    assumed = false)
            boolean sway) {

        enum SpanLoad {
            UNIFORM,
            POINT
        }

        double largest() {
            return Math.max(Math.max(Math.abs(M1), Math.abs(M2)), Ms == null ? 0 : Math.abs(Ms));
        }
    }

    boolean hasEndMomentsOnly() {
        return diagramLT != null && diagramLT.Ms() == null;
    }

    /** Whether its stability checks hold for another load too. */
    boolean answersFor(MemberLoad other) {
        return checks == Checks.ALL
                && Tolerance.atMost(Math.max(0, -other.N), Math.max(0, -N))
                && Tolerance.atMost(Math.abs(other.My), Math.abs(My))
                && Tolerance.atMost(Math.abs(other.Mz), Math.abs(Mz));
    }

    boolean hasForce() {
        return DoubleStream.of(N, Vz, Vy, My, Mz, Mt).anyMatch(force -> force != 0);
    }

    /** Makes the item invalid for a diagram that contradicts its moment. */
    void vet(int index, Remarks remarks) {

        requireWithin(diagramY, "My", My, LoadCases.field(index, "diagramY"), remarks);
        requireWithin(diagramZ, "Mz", Mz, LoadCases.field(index, "diagramZ"), remarks);
        requireWithin(diagramLT, "My", My, LoadCases.field(index, "diagramLT"), remarks);
    }

    /** Makes the item invalid for a factor outside the range that the rules give it. */
    void vetFactors(int index, NamedFormulas formulas, Remarks remarks) {
        requireFactor(kc, "kc_least", LoadCases.field(index, "kc"), formulas, remarks);
        requireFactor(Cmy, "Cm_least", LoadCases.field(index, "Cmy"), formulas, remarks);
        requireFactor(Cmz, "Cm_least", LoadCases.field(index, "Cmz"), formulas, remarks);
        requireFactor(CmLT, "Cm_least", LoadCases.field(index, "CmLT"), formulas, remarks);
    }

    private static void requireFactor(
            @Nullable Double factor, String bound, String field, NamedFormulas formulas, Remarks remarks) {
        if (factor == null) {
            return;
        }
        double least = formulas.value(bound)
                .orElseThrow(() -> remarks.stop(field, "cannot be used: the rules give no number for " + bound));
        if (factor < least || factor > 1) {
            remarks.invalid(field, "must be from " + Numbers.exact(least) + " to 1, not " + Numbers.exact(factor));
        }
    }

    private static void requireWithin(
            @Nullable Diagram diagram, String symbol, double moment, String field, Remarks remarks) {
        if (diagram != null && !Tolerance.atMost(diagram.largest(), ROUNDING * Math.abs(moment))) {
            remarks.invalid(
                    field,
                    "reaches " + shown(diagram.largest()) + ", but " + symbol + " is " + shown(Math.abs(moment)) + "; "
                            + symbol + " must be the largest moment along the member");
        }
    }

    private static String shown(double moment) {
        return Unit.MOMENT.format(Unit.MOMENT.fromBase(moment));
    }
}
