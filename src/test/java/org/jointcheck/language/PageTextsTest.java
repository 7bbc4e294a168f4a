package org.jointcheck.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Shape;
import org.jointcheck.model.Kind;
import org.jointcheck.text.Keywords;
import org.jointcheck.text.Language;
import org.junit.jupiter.api.Test;

/** Finds what the web page would leave in English. */
class PageTextsTest {
    private static final String PAGE = "src/main/resources/org/jointcheck/web/page";

    /** A comment, or a text in quotes and the call that it opens. */
    private static final Pattern LITERAL =
            Pattern.compile("(?s:/\\*.*?\\*/)|// .*|(\\bt\\()?(?:'([^'\\n]*)'|`([^`\\n]*)`)");

    private static final Pattern SAID = Pattern.compile("\\bt\\('([^']*)'");
    private static final Pattern IN_HTML =
            Pattern.compile(">\\s*([^<\\s][^<]*?)\\s*<|(?:title|aria-label)=\"([^\"]*)\"");
    private static final Pattern PROSE = Pattern.compile("\\p{Lu}\\p{Ll}+|.*\\p{L}{2} \\p{L}{2}.*");

    /** Names of things in the code, and of the files that the page makes. */
    private static final Set<String> NO_PROSE =
            Set.of("Files", "details from the page.csv", "sheet Waivers", "jointcheck", "This page needs JavaScript.");

    /** Anything shorter, or with a capital at its start, is a symbol. */
    private static final Pattern WORD = Pattern.compile("\\p{Ll}{4}.*|gap|cap|pin|tab|web|top");

    private final Set<String> missing = new TreeSet<>();
    private final Language german =
            Fixtures.RULES.translations().find("de").orElseThrow().telling(missing::add);

    @Test
    void thePageHasATranslationForEachOfItsTextsAndNoOther() throws IOException {
        Set<String> texts = new TreeSet<>(Set.of("English"));
        inScripts(SAID).forEach(match -> texts.add(match.group(1)));
        IN_HTML.matcher(Files.readString(Path.of(PAGE, "index.html")))
                .results()
                .map(match -> match.group(match.group(1) == null ? 2 : 1))
                .filter(text -> !NO_PROSE.contains(text))
                .forEach(texts::add);

        Set<String> known = german.terms("page").keySet();
        assertThat(texts)
                .filteredOn(text -> !known.contains(text))
                .as("texts without a line in page.txt")
                .isEmpty();
        assertThat(known)
                .filteredOn(text -> !texts.contains(text))
                .as("lines that the page does not use")
                .isEmpty();
    }

    @Test
    void noScriptShowsATextPastTheTranslations() throws IOException {
        assertThat(inScripts(LITERAL).stream()
                        .filter(match -> match.group(1) == null)
                        .flatMap(match -> Stream.ofNullable(match.group(match.group(2) == null ? 3 : 2)))
                        .map(text -> text.replaceAll("\\$\\{[^}]*}", "").strip())
                        .filter(text -> PROSE.matcher(text).matches() && !NO_PROSE.contains(text)))
                .as("texts that are not within t(…)")
                .isEmpty();
    }

    @Test
    void everyFieldHasItsLabelItsMeaningAndItsKeywords() throws IOException {
        List<FieldSpec> fields = Fixtures.RULES.types().all().stream()
                .flatMap(type -> fieldsOf(type.shape()))
                .toList();
        fields.stream().map(FieldSpec::meaning).distinct().forEach(german::say);
        requireTerms("field", fields.stream().map(field -> field.name().replaceFirst("\\d+$", "")));
        requireTerms("value", fields.stream().flatMap(field -> field.keywords().stream()));
        requireTerms("value", Keywords.all(Kind.class).stream());

        Files.write(Files.createDirectories(Path.of("target")).resolve("missing-de-fields.txt"), missing);
        assertThat(missing).as("texts without a line in rules/languages/de/").isEmpty();
    }

    private void requireTerms(String kind, Stream<String> names) {
        Set<String> known = german.terms(kind).keySet();
        names.filter(name -> WORD.matcher(name).matches() && !known.contains(name))
                .filter(name -> !name.matches("(alpha|beta|gamma|sigma|theta|emin|leff).*"))
                .forEach(name -> missing.add(kind + ": " + name));
    }

    private static Stream<FieldSpec> fieldsOf(Shape shape) {
        return shape.fields().stream()
                .flatMap(field -> field.kind() == FieldSpec.Kind.GROUP
                        ? Stream.concat(Stream.of(field), fieldsOf(field.shape()))
                        : Stream.of(field));
    }

    private static List<MatchResult> inScripts(Pattern pattern) throws IOException {
        List<MatchResult> matches = new ArrayList<>();
        for (Path file : SourceText.files(PAGE, "\\w+\\.js")) {
            pattern.matcher(Files.readString(file)).results().forEach(matches::add);
        }
        return matches;
    }
}
