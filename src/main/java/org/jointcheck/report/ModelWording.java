package org.jointcheck.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.frame.Omitted;
import org.jointcheck.result.ModelSummary;
import org.jointcheck.result.Provenance;
import org.jointcheck.text.Counts;

/** What a report says of a frame model as a whole. */
public final class ModelWording {
    private static final int MOST_NAMED = 20;
    private static final String UNSEEN =
            "the stability of the members, as a model holds no buckling lengths; and site splices in straight members, unless a detail names their node";

    private ModelWording() {}

    /** The lines, each with a short label; none for a run without a model. */
    public static List<Particular> of(Provenance provenance) {
        return provenance.model() == null ? List.of() : of(provenance.model());
    }

    public static List<Particular> of(ModelSummary model) {
        List<Particular> lines = new ArrayList<>();
        lines.add(new Particular(
                "Model",
                model.file() + ": " + Counts.of(model.nodes(), "node") + ", " + Counts.of(model.members(), "member")
                        + ", " + model.steelMembers() + " of steel"));
        lines.add(new Particular("Balance", balance(model.equilibrium())));
        model.leftOut().stream()
                .collect(Collectors.groupingBy(
                        Omitted::why, LinkedHashMap::new, Collectors.mapping(Omitted::what, Collectors.toList())))
                .forEach((why, what) ->
                        lines.add(new Particular("No connection", Counts.first(what, MOST_NAMED) + ": " + why)));
        lines.add(new Particular("Not checked", UNSEEN));
        model.idleDetails().forEach(detail -> lines.add(new Particular("Unused", idle(detail))));
        return lines;
    }

    public static List<String> idleDetails(Provenance provenance) {
        return Stream.ofNullable(provenance.model())
                .flatMap(model -> model.idleDetails().stream())
                .map(ModelWording::idle)
                .toList();
    }

    private static String idle(ModelSummary.IdleDetail detail) {
        return detail.location() + ": no connection takes the detail " + detail.name();
    }

    private static String balance(ModelSummary.Equilibrium equilibrium) {
        if (equilibrium.tested() == 0) {
            return "no node could be tested, so nothing bears out the axes and signs";
        }
        List<String> off = equilibrium.imbalances().stream()
                .map(ModelSummary.Imbalance::node)
                .toList();
        return equilibrium.holding() + " of " + Counts.of(equilibrium.tested(), "free node") + " in balance"
                + (off.isEmpty() ? "" : "; out of balance: " + Counts.first(off, MOST_NAMED));
    }
}
