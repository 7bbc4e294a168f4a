package org.jointcheck.type;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.engine.FactType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Users' rules match the facts and symbols of release 0.1.0. */
class ReleasedFactsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/org/jointcheck/shipped/format-1/facts.list", delimiter = '|')
    void eachTypeKeepsThem(String types, String fact, String symbols) {
        List<String> released = symbols == null ? List.of() : List.of(symbols.split(" ", -1));

        assertThat(named(types)).isNotEmpty().allSatisfy(type -> {
            Map<String, FactType> facts = FactType.with(type.factTypes());
            assertThat(facts).as(type.name()).containsKey(fact);
            assertThat(facts.get(fact).components())
                    .map(component -> component.name() + (component.isPerLoad() ? "†" : ""))
                    .containsAll(released);
        });
    }

    /** Such as {@code seat, fin-plate (din18800)}. */
    private static List<ItemType> named(String list) {
        ItemTypes types = Fixtures.RULES.types();
        return list.equals("Every type")
                ? types.all()
                : Stream.of(list.split(", ", -1))
                        .map(name -> (name + " ").split(" ", -1))
                        .map(words -> types.find(words[0], words[1].replaceAll("[()]", ""))
                                .orElseThrow())
                        .toList();
    }
}
