package org.jointcheck;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jointcheck.drawing.Figure;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.result.Basis;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Portrait;
import org.jointcheck.type.ItemType;

/** Draws the items of a job, one at a time and only when asked. */
final class Portraits implements Function<ItemResult, Optional<Portrait>> {
    private record Key(String id, Location location) {}

    private final Rules rules;
    private final String annex;
    private final Map<Key, InputItem> items = new HashMap<>();

    Portraits(Rules rules, Job job) {
        this.rules = rules;
        this.annex = job.annex();
        job.items().forEach(item -> items.putIfAbsent(new Key(item.id(), item.location()), item));
    }

    @Override
    public Optional<Portrait> apply(ItemResult result) {
        InputItem item = items.get(new Key(result.id(), result.location()));
        if (item == null) {
            return Optional.empty();
        }
        return rules.types().find(item.type(), item.code()).map(type -> portrait(item, type, result));
    }

    private Portrait portrait(InputItem item, ItemType type, ItemResult result) {
        Node.Group fields = item.fields(type.shape(), new Remarks(item.location()));
        // An item that is invalid, or a connection without a detail, has nothing to draw.
        List<Figure> figures = result.basis().equals(Basis.NONE)
                ? List.of()
                : rules.program(type).figures(fields, rules.catalogue(type, rules.annex(annex)), result.assessment());
        return new Portrait(type.shape(), fields, figures);
    }
}
