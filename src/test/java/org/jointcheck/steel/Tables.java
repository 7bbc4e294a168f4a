package org.jointcheck.steel;

import java.nio.file.Path;
import org.jointcheck.rulebook.RuleBook;
import org.jointcheck.rulebook.RuleFile;
import org.jointcheck.rulebook.RuleFolder;

/** The tables of the checkout, without its rules compiled. */
final class Tables {
    private static final RuleFolder FOLDER = RuleFolder.read(Path.of("rules"));

    static final RuleBook BOOK = new RuleBook(FOLDER);
    static final Catalogue SHIPPED = Catalogue.of(BOOK);

    private Tables() {}

    /** The same with another text for one table. */
    static Catalogue with(String table, String text) {
        String path = "tables/" + table + ".csv";
        return Catalogue.of(new RuleBook(new RuleFolder(
                "rules",
                FOLDER.files().stream()
                        .map(file -> file.path().equals(path) ? new RuleFile(path, file.shownAs(), text) : file)
                        .toList())));
    }
}
