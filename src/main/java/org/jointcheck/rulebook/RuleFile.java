package org.jointcheck.rulebook;

import org.jointcheck.formula.Place;

/**
 * One file of a rule folder.
 *
 * @param path within its folder, with forward slashes
 * @param shownAs how messages name it
 */
public record RuleFile(String path, String shownAs, String text) {
    public Place line(int line) {
        return new Place(shownAs, line);
    }

    /** Whether it is the given file, or lies in the given folder. */
    public boolean isUnder(String entry) {
        return path.startsWith(entry) && (path.length() == entry.length() || path.charAt(entry.length()) == '/');
    }

    /** Empty at the top of the rule folder. */
    String folder() {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** The path of the file beside it that differs only in its extension. */
    String pathEndingIn(String extension) {
        return path.substring(0, path.lastIndexOf('.')) + extension;
    }

    /** The file's name without folder and extension. */
    public String stem() {
        return path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
    }
}
