package org.jointcheck.rulebook;

import com.fasterxml.jackson.core.JsonToken;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jointcheck.formula.Place;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/** The nationally determined values of one annex: those of {@code EN}, and what its own file changes. */
public record AnnexValues(String name, Map<String, Double> values) {
    public static final String RECOMMENDED = "EN";

    static Map<String, AnnexValues> readAll(RuleFolder folder) {
        RuleFile recommended = folder.file("annexes/" + RECOMMENDED + ".json")
                .orElseThrow(() -> new RuleException(new Place(folder.name(), 0), "has no annexes/EN.json"));
        Map<String, Double> base = read(recommended, null);
        Map<String, AnnexValues> annexes = new TreeMap<>();
        for (RuleFile file : folder.under("annexes", ".json")) {
            Map<String, Double> values = new LinkedHashMap<>(base);
            values.putAll(read(file, base.keySet()));
            annexes.put(file.stem(), new AnnexValues(file.stem(), Collections.unmodifiableMap(values)));
        }
        return annexes;
    }

    private static Map<String, Double> read(RuleFile file, @Nullable Set<String> known) {
        Map<String, Double> values = new LinkedHashMap<>();
        RuleJson.readObject(file, (key, value, place) -> {
            if (key.equals("title") && value.currentToken() == JsonToken.VALUE_STRING) {
                return;
            }
            if (known != null && !known.contains(key)) {
                throw new RuleException(place, "EN.json has no value " + key + Spelling.hint(key, known));
            }
            if (!value.currentToken().isNumeric() || !Double.isFinite(value.getDoubleValue())) {
                throw new RuleException(place, key + " must be a number");
            }
            values.put(key, value.getDoubleValue());
        });
        return values;
    }
}
