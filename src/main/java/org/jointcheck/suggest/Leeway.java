package org.jointcheck.suggest;

import java.util.List;
import org.jointcheck.input.FieldPath;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Portrait;
import org.jointcheck.steel.Catalogue;

/** The fields of an item that a search can vary without being told their values. */
public final class Leeway {
    private Leeway() {}

    /** Those that the item has, or that the name of a section gives it; in the order of its type. */
    public static List<String> of(Portrait portrait, ItemResult result, Catalogue catalogue) {
        Design item = new Design(portrait.input());
        Stock stock = new Stock(catalogue, portrait.shape(), item, result);
        return portrait.shape().leaves().keySet().stream()
                .filter(path -> Alteration.present(item, path).isPresent() && stock.has(path))
                .filter(path ->
                        item.text(path).isPresent() || FieldPath.name(path).equals("t"))
                .toList();
    }
}
