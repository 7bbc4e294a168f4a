package org.jointcheck.input.like;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointcheck.input.Identity;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Node;
import org.jointcheck.input.Scalars;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The items that others are {@code like}. A run keeps them even where it is to check only some items.
 *
 * @param ids those of all items, for the hint to one that is misspelt
 */
public record Models(Map<String, InputItem> byId, List<String> ids) {
    public static final Models NONE = new Models(Map.of(), List.of());

    /** Why an item cannot take its model's fields, and why it cannot pass on its own. */
    private record Standing(Optional<String> fault, boolean isInCircle, boolean isInvalid) {}

    public static Models among(List<InputItem> items) {
        Set<String> named = items.stream()
                .flatMap(item -> item.like().stream())
                .map(Node.Scalar::text)
                .collect(Collectors.toSet());
        Map<String, InputItem> byId = new LinkedHashMap<>();
        items.stream().filter(item -> named.contains(item.id())).forEach(item -> byId.putIfAbsent(item.id(), item));
        return new Models(
                Collections.unmodifiableMap(byId),
                named.isEmpty() ? List.of() : items.stream().map(InputItem::id).toList());
    }

    /** Those that some items take fields from, directly or through others. */
    public List<InputItem> behind(List<InputItem> items) {
        Map<String, InputItem> found = new LinkedHashMap<>();
        Lineage<InputItem> walk = new Lineage<>(byId, (item, model) -> {
            if (model != null) {
                found.putIfAbsent(model.id(), model);
            }
            return item;
        });
        items.forEach(walk::of);
        return List.copyOf(found.values());
    }

    /**
     * For each item in turn, why its {@code like} makes it invalid.
     *
     * @param invalid the ids of the models that are invalid by their own check
     */
    public List<Optional<InputError>> faults(List<InputItem> items, Set<String> invalid) {
        Lineage<Standing> standings = new Lineage<>(byId, (item, model) -> standing(item, model, invalid));
        return items.stream()
                .map(item -> item.like()
                        .flatMap(like -> standings
                                .of(item)
                                .fault()
                                .map(fault -> new InputError(like.location(), Identity.LIKE, fault))))
                .toList();
    }

    private Standing standing(InputItem item, @Nullable Standing model, Set<String> invalid) {
        String id = item.like().map(Node.Scalar::text).orElse("");
        boolean isInCircle = model == null ? byId.containsKey(id) : model.isInCircle();
        if (isInCircle) {
            return faulty("leads round in a circle, through " + Scalars.quote(id), true);
        } else if (model == null && !id.isEmpty()) {
            return faulty("no item has the id " + Scalars.quote(id) + Spelling.hint(id, ids), false);
        } else if (model != null && model.isInvalid()) {
            return faulty(Scalars.quote(id) + " is invalid itself", false);
        }
        return new Standing(Optional.empty(), false, invalid.contains(item.id()));
    }

    private static Standing faulty(String why, boolean isInCircle) {
        return new Standing(Optional.of(why), isInCircle, true);
    }
}
