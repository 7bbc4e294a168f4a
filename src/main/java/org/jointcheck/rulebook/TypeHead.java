package org.jointcheck.rulebook;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the first lines of a type file say.
 *
 * @param names the value of {@code type}, and then other spellings
 * @param onRequest whether an item must name the code; else it is the type's default
 * @param rules the folders and files that the type reads, in the order of their findings
 */
public record TypeHead(
        List<String> names,
        String title,
        String code,
        boolean onRequest,
        List<String> rules,
        Set<Trait> traits,
        RuleFile file) {

    /** The words of the lines that it takes. */
    public static final Set<String> WORDS = Set.of("type", "code", "rules", "trait");

    private static final String ON_REQUEST = " on request";
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]*");

    static TypeHead read(RuleFile file, List<Block> blocks) {
        Block type = line("type", file, blocks);
        Block code = line("code", file, blocks);
        for (String name : type.list()) {
            if (!NAME.matcher(name).matches()) {
                throw type.fault("the name of a type has lower-case letters, digits and hyphens, as in fin-plate");
            }
        }
        if (type.comment().isEmpty()) {
            throw type.fault("say what the type is, in a comment at the end of this line");
        }
        Stream<String> ownFolder = Stream.of(file.folder()).filter(folder -> !folder.isEmpty());
        return new TypeHead(
                type.list(),
                type.comment(),
                code.rest().replace(ON_REQUEST, ""),
                code.rest().endsWith(ON_REQUEST),
                Stream.concat(line("rules", file, blocks).list().stream(), ownFolder)
                        .distinct()
                        .toList(),
                blocks.stream()
                        .filter(block ->
                                block.word().equals("trait") && !block.rest().startsWith("="))
                        .flatMap(block -> block.list().stream().map(word -> Trait.named(word, block)))
                        .collect(Collectors.toUnmodifiableSet()),
                file);
    }

    private static Block line(String word, RuleFile file, List<Block> blocks) {
        return blocks.stream()
                .filter(block -> block.word().equals(word) && !block.rest().isEmpty())
                .findFirst()
                .orElseThrow(() -> new RuleException(file.line(1), "a line that starts with " + word + " is missing"));
    }

    public String name() {
        return names.get(0);
    }

    Family family() {
        return new Family(name(), code, rules, file.line(1));
    }
}
