package org.jointcheck.family.endplate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Formula;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.formula.Values;
import org.jointcheck.text.Keywords;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

@Fact("The moment resistance in one Sense.")
public record Moment(
        @Symbol("that of the sense") String part,
        @Symbol("whether it is the lead sense") boolean lead,
        @Symbol("whether the top flange is in tension") boolean topPulls,

        @Symbol(value = "whether a load is checked in this sense", truth = true)
        Series acts,

        @Symbol(
                value = "moment resistance: the forces in the rows times their lever arms",
                unit = Unit.MOMENT,
                field = "support")
        @Nullable
        Double MjRd,

        @Symbol(value = "sum of the forces in the rows", unit = Unit.FORCE)
        double SigmaF,

        @Symbol("number of tension rows") double tensionRows,

        @Symbol(
                value = "largest force per length that the inner rows put on the beam web",
                unit = Unit.FORCE_PER_LENGTH)
        double qRows,

        @Symbol("what limits the joint") String component,
        @Symbol("whether that is the column web panel") boolean panelGoverns,

        @Symbol("whether bending of the plate or the column flange limits every row that has a force")
        boolean bendingGoverns,

        @Symbol("its rows") List<RowForce> rows)
        implements Part {
    private static final Set<Component.Kind> BENDING =
            Set.of(Component.Kind.END_PLATE_BENDING, Component.Kind.COLUMN_FLANGE_BENDING);

    /** For a joint whose support is not known. */
    public static Moment unknown(Sense sense) {
        return new Moment(
                sense.part(), sense.lead(), sense.topPulls(), sense.acts(), null, 0, 0, 0, "", false, false, List.of());
    }

    /** {@code triangular} takes the force and lever arm of an earlier row and the lever arm of a later one; absent if it sets no limit. */
    public static Moment of(Sense sense, List<Component> components, List<Compression> limits, Formula triangular) {
        Compression weakest = limits.stream()
                .filter(limit -> sense.topPulls() ? limit.atBottom() : limit.atTop())
                .min(Comparator.comparingDouble(Compression::F).thenComparing(Compression::kind))
                .orElseThrow(() -> new IllegalArgumentException("no rule limits the compression"));
        RowWalk walk = new RowWalk(components);
        List<RowWalk.Share> shares = new ArrayList<>();
        List<RowForce> rows = new ArrayList<>();
        for (TensionRow row : sense.rows()) {
            double linear = rows.stream()
                    .mapToDouble(earlier -> triangular.at(earlier.Frow(), earlier.hr(), row.hr()))
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElse(Values.ABSENT);
            RowWalk.Share share = walk.next(
                    row.number(),
                    Map.of(Component.Kind.TRIANGULAR, linear, weakest.kind(), weakest.F() - walk.total()));
            shares.add(share);
            rows.add(RowForce.of(row, sense.lead(), share, weakest.kind()));
        }
        Component.Kind governing = Tolerance.atMost(weakest.F(), walk.total())
                ? weakest.kind()
                : shares.get(0).limit();
        return new Moment(
                sense.part(),
                sense.lead(),
                sense.topPulls(),
                sense.acts(),
                rows.stream().mapToDouble(row -> row.Frow() * row.hr()).sum(),
                walk.total(),
                rows.size(),
                walk.mostPerLength(Component.Kind.BEAM_WEB_TENSION),
                Keywords.of(governing),
                governing == Component.Kind.PANEL_SHEAR,
                shares.stream().allMatch(share -> share.force() == 0 || BENDING.contains(share.limit())),
                List.copyOf(rows));
    }

    /** A sentence that shows how the resistance adds up. */
    public String sum() {
        return rows.stream()
                .map(row -> Unit.FORCE.format(Unit.FORCE.fromBase(row.Frow())) + " × " + Unit.LENGTH.format(row.hr()))
                .collect(Collectors.joining(" + ", "The rows give ", "; " + component + " governs."));
    }
}
