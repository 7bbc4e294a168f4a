package org.jointcheck.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Keeps the generated parts of the manual current. Such a part stands between {@code <!-- generated: WHAT -->} and
 * {@code <!-- end -->}; run with {@code -Dmanual.update} to rewrite them.
 */
class ManualTest {
    private static final Pattern GENERATED =
            Pattern.compile("(<!-- generated: (\\S+) ?(.*?) -->\n).*?(<!-- end -->)", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted())
                    .toList();
        }
    }

    private static String generate(String what, String argument) {
        return switch (what) {
            case "fields" -> FieldTable.of(argument);
            case "rules" -> RuleTable.of(Fixtures.RULES);
            default -> throw new AssertionError("nothing generates " + what);
        };
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theGeneratedPartsAreCurrent(Path page) throws IOException {
        String current = GENERATED
                .matcher(Files.readString(page))
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) + generate(part.group(2), part.group(3)) + part.group(4)));
        if (System.getProperty("manual.update") != null) {
            Files.writeString(page, current);
        }

        assertThat(Files.readString(page).equals(current))
                .as(page + " is stale; run mvn test -Dtest=ManualTest -Dmanual.update")
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page)).results().map(link -> page.resolveSibling(link.group(1))))
                .allSatisfy(target -> assertThat(target).exists());
    }
}
