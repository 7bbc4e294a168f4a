package org.jointcheck.rulebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.text.Language;
import org.jointcheck.text.Phrase;

/** The files {@code languages/CODE/*.txt} of a rule folder and its overlays: lines of {@code English => translation}. */
public final class Translations {
    static final String FOLDER = "languages";
    static final Pattern FILE = Pattern.compile(FOLDER + "/([a-z]{2})/[^/]*\\.txt");
    private static final String ARROW = " => ";

    private final List<RuleFile> files;
    private final Map<String, Language> languages = new ConcurrentHashMap<>();

    /** A folder that was exported before there were translations takes the shipped ones. */
    public Translations(RuleBook book) {
        RuleFolder base = book.folder().under(FOLDER, ".txt").isEmpty() ? RuleFolder.shipped() : book.folder();
        this.files = Stream.concat(Stream.of(base), book.overlays().stream())
                .flatMap(folder -> folder.files().stream())
                .filter(file -> FILE.matcher(file.path()).matches())
                .toList();
    }

    /** English first. */
    public List<String> codes() {
        return Stream.concat(
                        Stream.of(Language.ENGLISH.code()),
                        files.stream().map(Translations::code).sorted())
                .distinct()
                .toList();
    }

    /** Empty for an unknown code; throws a {@link RuleException} if a line of its files is wrong. */
    public Optional<Language> find(String code) {
        String wanted = code.strip().toLowerCase(Locale.ROOT);
        return codes().contains(wanted) ? Optional.of(languages.computeIfAbsent(wanted, this::read)) : Optional.empty();
    }

    private static String code(RuleFile file) {
        return file.folder().substring(FOLDER.length() + 1);
    }

    private Language read(String code) {
        return new Language(
                code,
                files.stream()
                        .filter(file -> code(file).equals(code))
                        .flatMap(file -> phrases(file).stream())
                        .toList(),
                missing -> {});
    }

    static List<Phrase> phrases(RuleFile file) {
        List<Phrase> phrases = new ArrayList<>();
        List<String> lines = file.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.isEmpty() || line.startsWith("//")) {
                continue;
            }
            int arrow = line.indexOf(ARROW);
            if (arrow < 0) {
                throw new RuleException(file.line(i + 1), "expected: English text => its translation");
            }
            try {
                phrases.add(new Phrase(
                        line.substring(0, arrow).strip(),
                        line.substring(arrow + ARROW.length()).strip()));
            } catch (IllegalArgumentException e) {
                throw new RuleException(file.line(i + 1), String.valueOf(e.getMessage()));
            }
        }
        return phrases;
    }
}
