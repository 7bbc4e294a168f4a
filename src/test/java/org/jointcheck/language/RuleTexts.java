package org.jointcheck.language;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the sentences of the rules, and all texts of the types and their parts. */
final class RuleTexts {
    private static final String LITERAL = "\"[^\"\\n]*\"";
    private static final Pattern SENTENCE =
            Pattern.compile("\\.(?:(?:saying|ifViolated|noting|invalid)\\(|sayingWhere\\(\\s*" + LITERAL
                    + ",)\\s*(\"[^\"\\n]*(?:\" \\+ [^\"\\n]+ \\+ \"[^\"\\n]*)*\")");
    private static final Pattern COMMENT_OR_TEXT = Pattern.compile("//.*|(" + LITERAL + ")");

    private RuleTexts() {}

    static List<SourceText> all() throws IOException {
        List<SourceText> texts = new ArrayList<>();
        for (Path file : SourceText.files("rules", ".*\\.(drl|type|part)")) {
            (file.toString().endsWith(".drl") ? SENTENCE : COMMENT_OR_TEXT)
                    .matcher(Files.readString(file))
                    .results()
                    .filter(match -> match.group(1) != null)
                    .map(match -> match.group(1).substring(1, match.group(1).length() - 1))
                    .forEach(text -> texts.add(
                            new SourceText(file, text.replaceAll("\" \\+ .+? \\+ \"|\\{[^}]*}", SourceText.GAP))));
        }
        return texts;
    }
}
