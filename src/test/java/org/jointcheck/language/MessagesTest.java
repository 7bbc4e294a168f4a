package org.jointcheck.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.text.Language;
import org.junit.jupiter.api.Test;

/**
 * Finds the messages that would stay English, from the sources and so also where no case produces them. A text that is
 * only a part of a message, or none, is named in {@code pieces.txt}; {@code composed.txt} has the messages that parts make.
 */
class MessagesTest {
    private static final Path LISTS = Path.of("src", "test", "resources", "language");

    /** All that speaks of an input. The rest speaks of faulty rules, or for commands that have no --lang. */
    private static final String SPEAKING = "(\\w+|(diff|family|input|model|result|steel|waive|web)/.*"
            + "|suggest/(FreeField|Stock|Suggester)|engine/StrayForces|type/LoadNames|cli/(CheckCommand|OutputFile|Outputs|ReportOptions|SinceOptions)"
            + "|report/(Force|Model)Wording)\\.java";

    /** A space and a small word; not a unit table, a pattern, a media type or XML. */
    private static final Pattern PROSE =
            Pattern.compile("(?!.*(\\w=[\\d\"u]|\\(\\?|\\\\d))(?=.* ).*\\b\\p{Ll}{2,}\\b.*");

    /** In the readers of other programs' files, such a text names a table or a column. */
    private static final Pattern HEADER = Pattern.compile("\\p{Lu}\\p{Ll}.*");

    private static final Pattern TWO_WORDS = Pattern.compile("(?<!\\S)(?=(\\p{Ll}+ \\p{Ll}+)(?![\\w.]*\\w))");
    private static final Pattern ENGLISH =
            Pattern.compile("\\b(the|a|is|are|of|and|or|not|no|has|with|for|at|its?|itself|to)\\b");

    private final List<String> unknown = new ArrayList<>();
    private final Language german =
            Fixtures.RULES.translations().find("de").orElseThrow().telling(unknown::add);

    @Test
    void everyMessageOfTheProgramHasItsGerman() throws IOException {
        List<SourceText> texts = JavaTexts.in(SourceText.files("src/main/java/org/jointcheck", SPEAKING)).stream()
                .filter(each -> !(each.file().getParent().endsWith("export")
                        && HEADER.matcher(each.text()).matches()))
                .toList();

        assertThat(texts).extracting(SourceText::text).contains("node {} is the {} of {}, not its {}");
        assertGerman("program", texts.stream());
    }

    @Test
    void everyMessageOfTheRulesAndTypesHasItsGerman() throws IOException {
        List<SourceText> texts = RuleTexts.all();

        assertThat(texts)
                .extracting(SourceText::text)
                .contains("a hole of {} mm is too small for a pin of {} mm", "The grout needs a strength of {}.");
        assertGerman("rules", texts.stream());
    }

    @Test
    void everyMessageThatIsPutTogetherHasItsGerman() throws IOException {
        Path file = LISTS.resolve("composed.txt");
        assertGerman("composed", lines(file).stream().map(line -> new SourceText(file, line)));
    }

    @Test
    void aMessageIsNotTakenForGermanBecauseAGapSwallowsItsWords() {
        assertThat(isGerman("unknown type {}")).isTrue();
        assertThat(isGerman("unknown type {} for the second brace")).isFalse();
        assertThat(isGerman("a message that nobody wrote")).isFalse();
    }

    private void assertGerman(String name, Stream<SourceText> texts) throws IOException {
        List<String> pieces = lines(LISTS.resolve("pieces.txt"));
        List<String> missing = texts.filter(each -> PROSE.matcher(each.text()).matches())
                .filter(each -> !pieces.contains(each.text().strip()) && !isGerman(each.text()))
                .map(SourceText::toString)
                .distinct()
                .toList();
        Files.write(Files.createDirectories(Path.of("target")).resolve("missing-de-" + name + ".txt"), missing);
        assertThat(missing)
                .as("texts with neither a line in rules/languages/de/ nor one in %s", LISTS.resolve("pieces.txt"))
                .isEmpty();
    }

    private boolean isGerman(String template) {
        String english = template.replace(SourceText.GAP, "7");
        unknown.clear();
        String said = german.say(english);
        return unknown.stream().noneMatch(text -> text.matches(".*\\p{Ll}{2}.*"))
                && TWO_WORDS
                        .matcher(english)
                        .results()
                        .map(match -> match.group(1))
                        .noneMatch(words ->
                                ENGLISH.matcher(words).find() && (" " + said + " ").contains(" " + words + " "));
    }

    private static List<String> lines(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("//"))
                .toList();
    }
}
