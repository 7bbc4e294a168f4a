package org.jointcheck.rulebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.formula.Place;
import org.jointcheck.text.Sha256;

/** The files of a rule folder as they were when it was read, in the order of their paths. */
public record RuleFolder(String name, List<RuleFile> files) {
    /** Hidden files and editors' backups are left out, and so are the cases that an office keeps beside its rules. */
    private static final Pattern RULE_FILE =
            Pattern.compile("(?i)(?!(.*/)?[.~]|cases[./]).*\\.(drl|formulas|type|part|sketch|json|csv|txt)");

    /** The rules that travel in the jar. */
    public static RuleFolder shipped() {
        return Shipped.read("rules", folder -> read(folder, "rules"));
    }

    public static RuleFolder read(Path folder) {
        return read(folder, folder.toString().replace('\\', '/'));
    }

    /** Whether a folder holds all the rules, of any format, and is no overlay. */
    public static boolean isWhole(Path folder) {
        return Stream.of(Migration.FORMAT, Family.FILE).map(folder::resolve).anyMatch(Files::exists);
    }

    /** Reads a folder that messages call {@code name}. */
    public static RuleFolder read(Path folder, String name) {
        if (!Files.isDirectory(folder)) {
            throw new RuleException(new Place(name, 0), "no such rule folder");
        }
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            List<RuleFile> files = new ArrayList<>();
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                String path = folder.relativize(file).toString().replace('\\', '/');
                if (RULE_FILE.matcher(path).matches()) {
                    String shownAs = name + "/" + path;
                    files.add(new RuleFile(path, shownAs, text(file, shownAs)));
                }
            }
            files.sort(Comparator.comparing(RuleFile::path));
            return new RuleFolder(name, List.copyOf(files));
        } catch (IOException | UncheckedIOException e) {
            throw new RuleException(new Place(name, 0), "cannot be read: " + e.getMessage());
        }
    }

    /** Without a byte-order mark or carriage returns, so that an editor's habits do not change the hash. */
    private static String text(Path file, String shownAs) throws IOException {
        try {
            String text = Files.readString(file).replace("\r\n", "\n");
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw new RuleException(new Place(shownAs, 0), "is not UTF-8; save it again in that encoding");
        }
    }

    public Optional<RuleFile> file(String path) {
        return files.stream().filter(file -> file.path().equals(path)).findFirst();
    }

    /** The files with an extension that are, or lie under, an entry. */
    public List<RuleFile> under(String entry, String extension) {
        return files.stream()
                .filter(file -> file.isUnder(entry) && file.path().endsWith(extension))
                .toList();
    }

    public List<RuleFile> withExtension(String extension) {
        return files.stream().filter(file -> file.path().endsWith(extension)).toList();
    }

    /** How often a symbol stands in the rules and formulas, outside comments. */
    public long mentionsOf(String symbol) {
        Pattern word = Pattern.compile("(?<!\\w)" + Pattern.quote(symbol) + "(?!\\w)");
        return Stream.concat(withExtension(".drl").stream(), withExtension(".formulas").stream())
                .mapToLong(file -> word.matcher(file.text().replaceAll("//.*", ""))
                        .results()
                        .count())
                .sum();
    }

    /** The hash of folders that lie on one another. */
    public static String sha256(List<RuleFolder> layers) {
        MessageDigest digest = Sha256.digest();
        for (RuleFolder layer : layers) {
            for (RuleFile file : layer.files) {
                digest.update((file.path() + '\0' + file.text() + '\0').getBytes(StandardCharsets.UTF_8));
            }
            digest.update((byte) 1);
        }
        return Sha256.hex(digest);
    }
}
