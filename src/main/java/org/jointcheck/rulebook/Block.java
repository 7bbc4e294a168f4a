package org.jointcheck.rulebook;

import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.formula.Place;

/**
 * A line of a type file, with the lines that are indented under it.
 *
 * @param comment the one at the end of the line, or else those directly above it
 */
public record Block(String text, String comment, Place place, List<Block> children) {
    /** The first word. */
    public String word() {
        int end = text.indexOf(' ');
        return end < 0 ? text : text.substring(0, end);
    }

    /** What follows the first word. */
    public String rest() {
        return text.substring(word().length()).strip();
    }

    /** What follows the first word, parted at its commas. */
    public List<String> list() {
        return Stream.of(rest().split(",", -1)).map(String::strip).toList();
    }

    public RuleException fault(String message) {
        return new RuleException(place, message);
    }

    /** The same with a text replaced throughout. */
    public Block replacing(String one, String other) {
        return new Block(
                text.replace(one, other),
                comment.replace(one, other),
                place,
                children.stream().map(child -> child.replacing(one, other)).toList());
    }
}
