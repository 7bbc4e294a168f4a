package org.jointcheck.cases;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Limits;
import org.jointcheck.input.forces.ForceFormat;
import org.jointcheck.input.table.DecimalMark;
import org.jointcheck.text.Keywords;

/** Reads the {@code options} of a case, which are flags of {@code check}. */
final class CaseOptions {
    private static final String BESIDE = "./";

    private final InputSource caseFile;
    private final Function<String, InputException> refusal;
    private final Iterator<String> words;

    private CaseOptions(List<String> words, InputSource caseFile, Function<String, InputException> refusal) {
        this.words = words.iterator();
        this.caseFile = caseFile;
        this.refusal = refusal;
    }

    /** {@code refusal} makes the error for what is wrong with the case. */
    static CheckOptions of(List<String> words, InputSource caseFile, Function<String, InputException> refusal) {
        CaseOptions reader = new CaseOptions(words, caseFile, refusal);
        CheckOptions options = CheckOptions.DEFAULT;
        while (reader.words.hasNext()) {
            options = reader.apply(reader.words.next(), options);
        }
        return options;
    }

    private CheckOptions apply(String flag, CheckOptions options) {
        return switch (flag) {
            case "--all-cases" -> options;
            case "--compare" -> options.withCompare(true);
            case "--forces" -> options.withForces(plus(options.forces(), file(flag)));
            case "--combinations" -> options.withCombinations(plus(options.combinations(), file(flag)));
            case "--loads" -> options.withLoads(plus(options.loads(), value(flag)));
            case "--forces-format" -> options.withForceFormat(keyword(flag, ForceFormat.class));
            case "--decimal" -> options.withDecimalMark(keyword(flag, DecimalMark.class));
            default ->
                throw refusal.apply(
                        "has the option " + flag
                                + "; a case can ask only for --compare, --forces, --forces-format, --combinations, --loads and --decimal");
        };
    }

    private static <T> List<T> plus(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }

    private String value(String flag) {
        if (!words.hasNext()) {
            throw refusal.apply("gives no value for " + flag);
        }
        return words.next();
    }

    private <E extends Enum<E>> E keyword(String flag, Class<E> type) {
        return Keywords.parse(type, value(flag))
                .orElseThrow(
                        () -> refusal.apply("needs one of " + String.join(", ", Keywords.all(type)) + " for " + flag));
    }

    /** Read at once: the shipped cases lie in a jar, which is closed before they run. */
    private InputSource file(String flag) {
        String name = value(flag);
        if (!name.startsWith(BESIDE) || caseFile.path().isEmpty()) {
            throw refusal.apply(
                    "must name the file of " + flag + " as one beside the case file, starting with " + BESIDE);
        }
        InputSource file = InputSource.of(name, caseFile.path().get().resolveSibling(name.substring(BESIDE.length())));
        try (InputStream in = file.open()) {
            byte[] content = in.readNBytes((int) Limits.FILE_BYTES + 1);
            return InputSource.of(name, content);
        } catch (IOException e) {
            throw refusal.apply("names " + file.unreadable(e).getMessage());
        }
    }
}
