package org.jointcheck.manual;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jointcheck.ItemTypes;
import org.jointcheck.engine.FactType;
import org.jointcheck.family.ItemType;
import org.jointcheck.unit.Unit;

/** The manual's list of facts, made from their definitions, under the types that have them. */
final class FactTable {
    private FactTable() {}

    static String ofAllTypes() {
        Map<Class<? extends Record>, Set<String>> owners = new LinkedHashMap<>();
        FactType.GENERAL.forEach(fact -> owners.put(fact, new LinkedHashSet<>()));
        ItemTypes.all()
                .forEach(type -> type.factTypes().stream()
                        .filter(fact -> !FactType.GENERAL.contains(fact))
                        .forEach(fact -> owners.computeIfAbsent(fact, unused -> new LinkedHashSet<>())
                                .add(name(type))));
        StringBuilder page = new StringBuilder();
        owners.keySet().stream()
                .collect(Collectors.groupingBy(owners::get, LinkedHashMap::new, Collectors.toList()))
                .forEach((types, facts) -> {
                    page.append("\n### ")
                            .append(types.isEmpty() ? "Every type" : String.join(", ", types))
                            .append('\n');
                    facts.forEach(fact -> page.append(describe(FactType.of(fact))));
                });
        return page.append('\n').toString();
    }

    private static String name(ItemType<?> type) {
        return type.type() + (ItemTypes.named(type.type()).get(0).equals(type) ? "" : " (" + type.code() + ")");
    }

    private static String describe(FactType fact) {
        String heading = "\n**`" + fact.name() + "`**: " + fact.meaning() + "\n";
        return fact.components().isEmpty()
                ? heading
                : fact.components().stream()
                        .map(component -> Markdown.row(
                                component.isSymbol()
                                        ? "`" + component.name() + "`" + (component.isPerLoad() ? " †" : "")
                                        : "*" + component.name() + "*",
                                baseUnit(component),
                                component.symbol().value()))
                        .collect(Collectors.joining(
                                "", heading + "\n| Symbol | Unit | Meaning |\n| --- | --- | --- |\n", ""));
    }

    /** The unit that a formula sees, not the one that a report shows. */
    private static String baseUnit(FactType.Component component) {
        Unit unit = component.symbol().unit();
        return component.isTruth()
                ? "true or false"
                : switch (unit) {
                    case FORCE -> "N";
                    case MOMENT -> "Nmm";
                    case LINE_LOAD -> "N/mm";
                    case ROTATION -> "rad";
                    case ROTATIONAL_STIFFNESS -> "Nmm/rad";
                    default -> unit.symbol();
                };
    }
}
