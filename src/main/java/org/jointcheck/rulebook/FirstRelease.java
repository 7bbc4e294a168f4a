package org.jointcheck.rulebook;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.cache.Once;

/**
 * The rules of release 0.1.0. An office could export them, edit a few, and use the whole as an overlay. What it left as
 * it was changed nothing then, and must not undo a later correction now.
 */
public final class FirstRelease {
    /** For each extension, what stands or falls as one in such a file: a rule, a formula with its notes, a row. */
    private static final Map<String, Pattern> ENTRIES = Map.of(
            ".drl", Pattern.compile("(?ms)^rule .*?^end$"),
            ".formulas", Pattern.compile("(?m)(^(//|@).*\\n)*^\\w.*(\\n\\h+\\S.*)*"),
            ".csv", Pattern.compile("(?m)(?<=^[^#\\n].{0,999}\\n)[^#\\n].*"));

    /** The lines of its facts, as types | fact | symbols. */
    private static final Supplier<List<String>> FACTS =
            Once.of(() -> Shipped.read("format-1/facts.list", Files::readAllLines));

    private FirstRelease() {}

    /** Whether a fact of that name had the symbol then. */
    public static boolean hadSymbol(String fact, String symbol) {
        return FACTS.get().stream()
                .map(line -> List.of(line.replace("†", "").split("\\s*\\|\\s*", -1)))
                .anyMatch(cells -> cells.get(1).equals(fact)
                        && List.of(cells.get(2).split(" ", -1)).contains(symbol));
    }

    /** As that release exported them. */
    public static RuleFolder rules() {
        return Shipped.read("format-1/rules.zip", packed -> {
            try (FileSystem zip = FileSystems.newFileSystem(packed)) {
                return RuleFolder.read(zip.getPath("/"), "rules-0.1.0");
            }
        });
    }

    /** Of an overlay with that release's {@code families.json}, only what was edited; any other as it is. */
    static RuleFolder editsIn(RuleFolder overlay) {
        if (overlay.file(Family.FILE).isEmpty()) {
            return overlay;
        }
        RuleFolder released = rules();
        return new RuleFolder(
                overlay.name(),
                overlay.files().stream()
                        .flatMap(file -> released.file(file.path())
                                .map(original -> edits(file, original))
                                .orElse(Stream.of(file)))
                        .toList());
    }

    /** Empty lines take the place of the rest, so that an error names the right one. */
    private static Stream<RuleFile> edits(RuleFile file, RuleFile original) {
        Pattern entry = ENTRIES.get(file.path().substring(file.path().lastIndexOf('.')));
        if (file.text().equals(original.text())) {
            return Stream.empty();
        } else if (entry == null) {
            return Stream.of(file);
        }
        Set<String> unedited =
                entry.matcher(original.text()).results().map(MatchResult::group).collect(Collectors.toSet());
        String text = entry.matcher(file.text())
                .replaceAll(found ->
                        unedited.contains(found.group()) ? found.group().replaceAll("[^\\n]", "") : "$0");
        return Stream.of(new RuleFile(file.path(), file.shownAs(), text));
    }
}
