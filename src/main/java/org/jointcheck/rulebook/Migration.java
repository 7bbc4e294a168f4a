package org.jointcheck.rulebook;

import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.formula.Place;

/**
 * Brings a rule folder of format 1 up to date, without changing one of its files. Such a folder knows nothing of the
 * fields that have come since, and would let them pass unseen. Nor has it type files: the shipped ones stand in.
 *
 * @param declaring the folder whose type files count
 * @param families the lines of its families.json; empty for a folder of the present format
 */
record Migration(RuleFolder folder, RuleFolder declaring, List<Family> families) {
    /** The file that names a folder's format; one of format 1 has none. */
    static final String FORMAT = "format.txt";

    private static final String CURRENT = "2";
    private static final String ADDED = "since-format-1/";

    static Migration of(RuleFolder folder) {
        return folder.file(FORMAT)
                .map(format -> {
                    if (!format.text().strip().equals(CURRENT)) {
                        throw new RuleException(
                                new Place(format.shownAs(), 1),
                                "this release reads rule folders up to format " + CURRENT + "; use a later one");
                    }
                    return new Migration(folder, folder, List.of());
                })
                .orElseGet(() -> fromFormat1(folder, Family.readAll(folder)));
    }

    /** Each family gains the files that the additions' own families.json names: some of their own, and some shipped ones. */
    private static Migration fromFormat1(RuleFolder folder, List<Family> families) {
        RuleFolder additions = Shipped.read("format-1", path -> RuleFolder.read(path, "format-1"));
        RuleFolder shipped = RuleFolder.shipped();
        List<Family> gains = Family.readAll(additions);
        List<Family> grown =
                families.stream().map(family -> grow(family, gains)).toList();
        Stream<RuleFile> added = Stream.concat(additions.files().stream(), shipped.files().stream())
                .map(file -> new RuleFile(ADDED + file.path(), file.shownAs(), file.text()))
                .filter(file -> grown.stream().anyMatch(family -> family.reads(file)));
        Stream<RuleFile> lacking =
                shipped
                        .file(RuleBook.MODEL)
                        .filter(file -> folder.file(file.path()).isEmpty())
                        .stream();
        return new Migration(
                new RuleFolder(
                        folder.name(),
                        Stream.of(folder.files().stream(), added, lacking)
                                .flatMap(files -> files)
                                .toList()),
                shipped,
                grown);
    }

    private static Family grow(Family family, List<Family> gains) {
        Stream<String> gained = gains.stream()
                .filter(gain -> gain.type().equals(family.type()) && gain.code().equals(family.code()))
                .flatMap(gain -> gain.rules().stream())
                .map(entry -> ADDED + entry);
        return new Family(
                family.type(),
                family.code(),
                Stream.concat(family.rules().stream(), gained).toList(),
                family.place());
    }
}
