package org.jointcheck.type;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.formula.Place;
import org.jointcheck.rulebook.Block;
import org.jointcheck.rulebook.RuleException;

/** The line {@code define name(a, b)} or {@code fields name(i)}. */
record Signature(String name, List<String> parameters) {
    private static final Pattern FORM = Pattern.compile("(\\w+)(?:\\((.*)\\))?");

    static Signature of(Block line) {
        Matcher form = FORM.matcher(line.rest());
        if (!form.matches()) {
            throw line.fault("expected " + line.word() + " name, or " + line.word() + " name(a, b)");
        }
        String inside = form.group(2);
        return new Signature(
                form.group(1),
                inside == null || inside.isBlank()
                        ? List.of()
                        : Stream.of(inside.split(",", -1)).map(String::strip).toList());
    }

    /** The blocks that start with a word and a name, by that name. */
    static Map<String, Block> index(String word, List<Block> blocks) {
        Map<String, Block> byName = new HashMap<>();
        for (Block block : blocks) {
            if (block.word().equals(word) && !block.rest().isEmpty()) {
                Block twin = byName.put(of(block).name(), block);
                if (twin != null) {
                    throw block.fault(of(block).name() + " also stands at " + twin.place());
                }
            }
        }
        return byName;
    }

    void requireArguments(int count, Place place) {
        if (count != parameters.size()) {
            throw new RuleException(place, name + " takes (" + String.join(", ", parameters) + ")");
        }
    }
}
