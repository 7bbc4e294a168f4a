package org.jointcheck.rulebook;

import com.fasterxml.jackson.core.JsonToken;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jointcheck.formula.Place;
import org.jointcheck.text.Numbers;
import org.jointcheck.text.Spelling;

/** The annexes of a rule folder and its overlays. Each has the values of its basis, and what its own files change. */
final class Annexes {

    private static final String FOLDER = "annexes";

    /** A file that sets only the first of these values sets the second too: in format 1 they are one. */
    private static final Map<String, String> SPLIT_OFF = Map.of("gammaM2", "gammaM2Net");

    private final Map<String, Map<String, Double>> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> bases = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Double> recommended = new LinkedHashMap<>();

    Annexes(RuleFolder folder) {
        if (folder.file(FOLDER + "/" + AnnexValues.RECOMMENDED + ".json").isEmpty()) {
            throw new RuleException(new Place(folder.name(), 0), "has no annexes/EN.json");
        }
        own.put(AnnexValues.RECOMMENDED, recommended);
        files(folder).forEach(file -> read(file, symbol -> true));
    }

    /** A new symbol must be one that the overlay's rules use: else it is a misspelt one, which would change nothing. */
    List<Change> lay(RuleFolder overlay) {
        List<Change> changes = new ArrayList<>();
        for (RuleFile file : files(overlay)) {
            if (!own.containsKey(file.stem())) {
                changes.add(new Change(overlay.name(), "adds annex", file.stem()));
            }
            read(file, symbol -> overlay.mentionsOf(symbol) > 0)
                    .forEach(setting ->
                            changes.add(new Change(overlay.name(), "sets in annex", file.stem() + ": " + setting)));
        }
        return changes;
    }

    /** EN comes first, since it says which symbols there are. */
    private static List<RuleFile> files(RuleFolder folder) {
        return folder.under(FOLDER, ".json").stream()
                .sorted(Comparator.comparing(file -> !isRecommended(file.stem())))
                .toList();
    }

    private static boolean isRecommended(String name) {
        return name.equalsIgnoreCase(AnnexValues.RECOMMENDED);
    }

    /** Returns the settings that are new. */
    private List<String> read(RuleFile file, Predicate<String> mayBeNew) {
        String name = file.stem();
        Map<String, Double> values = own.computeIfAbsent(name, unused -> new LinkedHashMap<>());
        List<String> settings = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        RuleJson.readObject(file, (key, value, place) -> {
            boolean isText = value.currentToken() == JsonToken.VALUE_STRING;
            if (key.equals("basedOn") && isText) {
                base(name, value.getText(), place);
                settings.add("based on " + value.getText());
            } else if (!(key.equals("title") && isText)) {
                if (!recommended.containsKey(key) && !(isRecommended(name) && mayBeNew.test(key))) {
                    throw new RuleException(
                            place,
                            (isRecommended(name) ? "no rule uses " : "EN.json has no value ")
                                    + key
                                    + Spelling.hint(key, recommended.keySet()));
                } else if (!value.currentToken().isNumeric()
                        || !Double.isFinite(value.getDoubleValue())
                        || value.getDoubleValue() < 0) {
                    throw new RuleException(place, key + " must be a number, and not negative");
                }
                keys.add(key);
                if (!Objects.equals(values.put(key, value.getDoubleValue()), value.getDoubleValue())) {
                    settings.add(key + " = " + Numbers.exact(value.getDoubleValue()));
                }
            }
        });
        SPLIT_OFF.forEach((older, newer) -> {
            if (keys.contains(older) && !keys.contains(newer) && recommended.containsKey(newer)) {
                values.put(newer, values.get(older));
            }
        });
        return settings;
    }

    private void base(String name, String basis, Place place) {
        if (!own.containsKey(basis)) {
            throw new RuleException(
                    place, "no annex " + basis + " was read before this one" + Spelling.hint(basis, own.keySet()));
        } else if (lineage(basis).stream().anyMatch(name::equalsIgnoreCase)) {
            throw new RuleException(place, name + " would be based on itself");
        }
        bases.put(name, basis);
    }

    /** An annex and those beneath it, from EN upwards. */
    private List<String> lineage(String name) {
        List<String> names =
                isRecommended(name) ? new ArrayList<>() : lineage(bases.getOrDefault(name, AnnexValues.RECOMMENDED));
        names.add(name);
        return names;
    }

    Map<String, AnnexValues> all() {
        Map<String, AnnexValues> annexes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : own.keySet()) {
            Map<String, Double> values = new LinkedHashMap<>();
            lineage(name).forEach(each -> values.putAll(Objects.requireNonNull(own.get(each))));
            annexes.put(name, new AnnexValues(name, Collections.unmodifiableMap(values)));
        }
        return annexes;
    }
}
