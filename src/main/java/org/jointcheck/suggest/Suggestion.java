package org.jointcheck.suggest;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * What a search has found.
 *
 * @param original the result of the item as given
 * @param item the one that passes, as JSON that can be checked again; empty if there is none
 * @param result of that item; failing one, of the last or the closest candidate
 * @param changes from the item as given to the one that {@code result} is about
 * @param kept fields that came from the analysis of the item as given, and may no longer be true
 * @param obstacles the findings that keep {@code result} from being an answer
 * @param checks how many candidates were checked
 * @param cutShort whether the limit on them ended the search
 */
public record Suggestion(
        Provenance provenance,
        ItemResult original,
        Optional<ObjectNode> item,
        ItemResult result,
        List<Change> changes,
        List<String> kept,
        List<Finding> obstacles,
        int checks,
        boolean cutShort) {
    /** A value as a user would write it; null where the field is absent. */
    public record Change(
            String field, @Nullable String from, @Nullable String to) {}

    public boolean found() {
        return item.isPresent();
    }
}
