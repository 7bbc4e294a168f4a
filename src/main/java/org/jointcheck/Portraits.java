package org.jointcheck;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jointcheck.family.CheckedItem;
import org.jointcheck.family.ItemType;
import org.jointcheck.input.Binder;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Portrait;
import org.jointcheck.result.Verdict;
import org.jointcheck.steel.Catalogue;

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
        try {
            return Optional.of(portrait(item, ItemChecker.typeOf(item, new Remarks(item.location())), result));
        } catch (InputException unreadable) {
            return Optional.empty(); // The result has its errors.
        }
    }

    private <I extends Record> Portrait portrait(InputItem item, ItemType<I> type, ItemResult result) {
        Remarks remarks = new Remarks(item.location());
        Shape shape = ItemTypes.shape(type);
        Node.Group fields = item.fields(shape, remarks);
        if (result.verdict() == Verdict.INVALID) {
            return new Portrait(shape, fields, List.of());
        }
        I input = new Binder(remarks).readPart(type.input(), fields).orElseThrow();
        Catalogue catalogue = rules.catalogue(type, rules.annex(annex));
        CheckedItem<I> checked = new CheckedItem<>(
                input,
                type.facts(input, catalogue, remarks),
                catalogue,
                result.assessment(),
                rules.ruleSet(type).formulas()::value);
        return new Portrait(shape, fields, type.figures(checked));
    }
}
