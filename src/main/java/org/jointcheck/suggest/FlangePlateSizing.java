package org.jointcheck.suggest;

import java.util.List;
import java.util.Optional;
import org.jointcheck.result.Measure;

/** Gives a joint on a rectangular chord a flange plate, where its thickness is free and the item has none. */
final class FlangePlateSizing extends Sizing {
    private static final String PART = "flangePlate";
    private static final Loop THICKNESS = Loop.over(PART + ".t", Stock.PLATES);
    private static final int LENGTH_STEP = 10;

    FlangePlateSizing(Brief brief) {
        super(brief);
    }

    static boolean isWanted(Brief brief) {
        return brief.free().contains(THICKNESS.field())
                && brief.item().text(THICKNESS.field()).isEmpty();
    }

    @Override
    List<Loop> loops() {
        return List.of(THICKNESS);
    }

    /** The narrowest and shortest plate that the limits allow, of the chord's steel. */
    @Override
    Optional<Design> complete(Design design) {
        Design plated = design;
        for (String field : List.of("grade", "fy")) {
            Optional<String> ofChord = design.text("chord." + field);
            plated = ofChord.isEmpty() || isFree(PART + "." + field)
                    ? plated
                    : plated.with(PART + "." + field, ofChord.get());
        }
        Design anySize = derive(derive(plated, PART + ".b", 1), PART + ".length", 1);
        return atLeast(anySize, "width", "b", 1).flatMap(wide -> atLeast(wide, "length", "length", LENGTH_STEP));
    }

    private Optional<Design> atLeast(Design design, String rule, String field, int step) {
        return brief.trials()
                .of(design)
                .limit("rhs-reinforcement/" + rule, PART)
                .map(Measure.Limit::min)
                .map(least -> derive(design, PART + "." + field, step * Math.ceil(least / step - ROUNDING)));
    }
}
