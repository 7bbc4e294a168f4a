package org.jointcheck.rulebook;

import java.util.ArrayList;
import java.util.List;
import org.jointcheck.formula.Place;

/**
 * Which rules judge an item type under one code, as its type file says; in a folder of format 1, {@code families.json}.
 *
 * @param rules folders and files of the rule folder, in the order in which their findings are listed
 */
public record Family(String type, String code, List<String> rules, Place place) {
    static final String FILE = "families.json";

    /** Whether a file of this path is one of the family's. */
    public boolean reads(RuleFile file) {
        return rules.stream().anyMatch(file::isUnder);
    }

    static List<Family> readAll(RuleFolder folder) {
        RuleFile file = folder.file(FILE)
                .orElseThrow(() -> new RuleException(
                        new Place(folder.name(), 0),
                        "is no whole rule folder, as it has no " + Migration.FORMAT
                                + "; to change single rules, use --overlay"));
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
