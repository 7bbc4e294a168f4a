package org.jointcheck.web;

import java.util.List;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.ModelSummary;
import org.jointcheck.result.Placement;
import org.jspecify.annotations.Nullable;

/**
 * A frame model as the page draws it, in m.
 *
 * @param places for each item in turn; null for one that is no connection
 */
record ModelView(Vector up, List<ModelSummary.Line> lines, List<@Nullable Placement> places) {

    /** Null for a result without a model. */
    static @Nullable ModelView of(CheckResult result) {
        ModelSummary model = result.provenance().model();
        return model == null
                ? null
                : new ModelView(
                        model.up(),
                        model.lines(),
                        result.items().stream()
                                .<@Nullable Placement>map(ItemResult::placement)
                                .toList());
    }
}
