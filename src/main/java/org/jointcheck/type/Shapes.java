package org.jointcheck.type;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.input.Attachments;
import org.jointcheck.input.Identity;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jointcheck.rulebook.Block;
import org.jointcheck.text.Spelling;

/** Builds the input fields of a type from its {@code fields} blocks. A group that stands again gains fields. */
final class Shapes {
    static final String WORD = "fields";

    /** Deeper than any type needs; a set of fields that uses itself gets there. */
    private static final int MOST_DEPTH = 12;

    private final Library library;
    private final Map<String, Block> sets;

    private Shapes(Library library, Map<String, Block> sets) {
        this.library = library;
        this.sets = sets;
    }

    /** {@code shared} may hold named sets of fields. */
    static Shape of(List<Block> own, List<Block> shared, Library library) {
        List<Block> lines = own.stream()
                .filter(block -> block.text().equals(WORD))
                .flatMap(block -> block.children().stream())
                .toList();
        List<Block> all = Stream.concat(shared.stream(), own.stream()).toList();
        Set<String> taken = new HashSet<>(Shape.of(Identity.class).names());
        taken.addAll(Shape.of(Attachments.class).names());
        return new Shapes(library, Signature.index(WORD, all)).group(lines, taken, 0);
    }

    private Shape group(List<Block> written, Set<String> taken, int depth) {
        Map<String, List<Block>> byName = new LinkedHashMap<>();
        for (Block line : spread(written, depth)) {
            String key = line.word().equals("part") ? line.text() : new FieldLine(line).name();
            byName.computeIfAbsent(key, unused -> new ArrayList<>()).add(line);
        }
        List<Shape.Slot> slots = new ArrayList<>();
        for (List<Block> lines : byName.values()) {
            Shape.Slot slot = slot(lines, depth);
            for (String name : slot.names()) {
                if (!taken.add(name) || Remarks.isNote(name)) {
                    throw lines.get(0).fault("the name " + name + " is taken");
                }
            }
            slots.add(slot);
        }
        return Shape.declared(slots);
    }

    private Shape.Slot slot(List<Block> lines, int depth) {
        Block line = lines.get(0);
        if (lines.size() > 1 && lines.stream().anyMatch(each -> each.children().isEmpty())) {
            throw lines.get(1).fault("this field also stands at " + line.place());
        } else if (line.word().equals("part")) {
            Class<? extends Record> part = library.parts().get(line.rest());
            if (part == null) {
                throw line.fault("unknown part " + line.rest()
                        + Spelling.hint(line.rest(), library.parts().keySet()));
            }
            return new Shape.Slot(null, Shape.of(part));
        }
        List<Block> inside =
                lines.stream().flatMap(each -> each.children().stream()).toList();
        return new Shape.Slot(
                new FieldLine(line).spec(inside.isEmpty() ? null : group(inside, new HashSet<>(), depth + 1)), null);
    }

    /** Puts the lines of each set in the place of its {@code use}. */
    private List<Block> spread(List<Block> lines, int depth) {
        List<Block> spread = new ArrayList<>();
        for (Block line : lines) {
            if (depth > MOST_DEPTH) {
                throw line.fault("these fields are nested too deeply; does a set use itself?");
            }
            spread.addAll(line.word().equals("use") ? spread(set(line), depth + 1) : List.of(line));
        }
        return spread;
    }

    private List<Block> set(Block use) {
        Signature call = Signature.of(use);
        Block set = sets.get(call.name());
        if (set == null) {
            throw use.fault("there are no fields called " + call.name() + Spelling.hint(call.name(), sets.keySet()));
        }
        Signature signature = Signature.of(set);
        signature.requireArguments(call.parameters().size(), use.place());
        for (int i = 0; i < call.parameters().size(); i++) {
            set = set.replacing(
                    "{" + signature.parameters().get(i) + "}", call.parameters().get(i));
        }
        return set.children();
    }
}
