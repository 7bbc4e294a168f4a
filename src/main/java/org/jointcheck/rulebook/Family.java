package org.jointcheck.rulebook;

import java.util.ArrayList;
import java.util.List;
import org.jointcheck.formula.Place;

/**
 * A line of {@code families.json}: which rules judge an item type under one code.
 *
 * @param rules folders and files of the rule folder, in the order in which their findings are listed
 */
public record Family(String type, String code, List<String> rules, Place place) {
    public static final String FILE = "families.json";

    /** Whether a file of this path is one of the family's. */
    public boolean reads(RuleFile file) {
        return rules.stream().anyMatch(file::isUnder);
    }

    static List<Family> readAll(RuleFolder folder) {
        RuleFile file = folder.file(FILE)
                .orElseThrow(() -> new RuleException(
                        new Place(folder.name(), 0), "has no families.json; to change single rules, use --overlay"));
        List<Family> families = new ArrayList<>();
        RuleJson.readObject(
                file,
                (type, codes, unused) -> RuleJson.readObject(file, codes, (code, entries, place) -> {
                    List<String> rules = RuleJson.strings(entries, place);

                    families.add(new Family(type, code, rules, place));
                }));
        return List.copyOf(families);
    }
}
