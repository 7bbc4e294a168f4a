package org.jointcheck.family.pinned;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.LoadInput;
import org.jointcheck.family.Spans;
import org.jointcheck.family.common.FurtherLoads;
import org.jointcheck.input.Field;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.Inline;
import org.jointcheck.input.Remarks;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** One load combination at the end of a pinned beam. Downward loads are positive. */
public record EndLoad(
        @Field(LoadInput.NAME) @Nullable String name,

        @FromMember(value = FromMember.Force.SHEAR, sign = FromMember.Sign.DOWNWARD)
        @Field(value = "End shear, downwards", unit = Unit.FORCE, range = Field.Range.ANY)
        @Nullable
        Double V,

        @FromMember(FromMember.Force.AXIAL)
        @Field(value = "Axial force, tension positive", unit = Unit.FORCE, range = Field.Range.ANY)
        @Nullable
        Double N,

        @Inline FurtherLoads further,

        @Field(
                value =
                        "N is an accidental tying force that acts alone; V must be stray, or no more than that of another load",
                fallback = "false",
                assumed = false)
        boolean tying,

        @Field(
                value = "Rotation of the beam end; or give the loads on the span",
                unit = Unit.ROTATION,
                range = Field.Range.ANY)
        @Nullable
        Double phi,

        @Field(value = "Uniform load", unit = Unit.LINE_LOAD, range = Field.Range.ANY) @Nullable
        Double q,

        @Field(value = "Point load at midspan", unit = Unit.FORCE, range = Field.Range.ANY) @Nullable
        Double P,

        @Field(value = "Moment at this end, sagging positive", unit = Unit.MOMENT, range = Field.Range.ANY) @Nullable
        Double Mnear,

        @Field(value = "Moment at the far end, sagging positive", unit = Unit.MOMENT, range = Field.Range.ANY) @Nullable
        Double Mfar,

        @Field(value = "Peak of a triangular load at this end", unit = Unit.LINE_LOAD, range = Field.Range.ANY)
        @Nullable
        Double qNear,

        @Field(value = "Peak of a triangular load at the far end", unit = Unit.LINE_LOAD, range = Field.Range.ANY)
        @Nullable
        Double qFar,

        @Field(value = "Span, in place of the item's", unit = Unit.LENGTH) @Nullable
        Double span)
        implements LoadInput {

    /** The load cases of an item; one without a force, or a tying force that does not pull, makes it invalid. */
    public static LoadCases<EndLoad> cases(@Nullable List<EndLoad> given, Remarks remarks) {
        LoadCases<EndLoad> loads = new LoadCases<>(given, remarks);
        for (int i = 0; i < loads.all().size(); i++) {
            EndLoad load = loads.all().get(i);
            Spans.requireMillimetres(load.span, LoadCases.field(i, "span"), remarks);
            if (load.tying) {
                remarks.require(
                        load.N != null && load.N > 0,
                        LoadCases.field(i, "N"),
                        "must be greater than 0: a tying force pulls");
            } else {
                remarks.require(
                        load.V != null
                                || load.N != null
                                || load.further.forces().anyMatch(Objects::nonNull),
                        LoadCases.field(i, "V"),
                        "is required, or else another force");
            }
        }
        return loads;
    }

    /** The forces beyond N and V. The moment at this end of the span is one on the joint too. */
    public FurtherLoads beyondShear() {
        double given = Objects.requireNonNullElse(further.M(), 0.0);
        return Mnear != null && Math.abs(Mnear) > Math.abs(given)
                ? new FurtherLoads(further.Vy(), -Mnear, further.Mz(), further.T())
                : further;
    }

    /** The shear that acts: none beside a tying force. */
    double shear() {
        return tying || V == null ? 0 : V;
    }

    boolean hasSpanLoads() {
        return Stream.of(q, P, Mnear, Mfar, qNear, qFar).anyMatch(Objects::nonNull);
    }
}
