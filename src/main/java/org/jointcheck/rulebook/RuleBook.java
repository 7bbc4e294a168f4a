package org.jointcheck.rulebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.cache.Once;
import org.jointcheck.formula.Place;
import org.jointcheck.text.Spelling;

/** A rule folder and its overlays, read: families, annexes, tables and rule texts. Immutable. */
public final class RuleBook {

    /** The file in which an overlay lists the ids of the rules that it switches off. */
    public static final String SWITCHED_OFF = "switched-off.txt";

    /** The formulas that {@code calibrate} reads; they belong to no family. */
    public static final String CALIBRATION = "calibration.formulas";

    /** The figures by which a frame model's connections are found; they belong to no family either. */
    public static final String MODEL = "model.formulas";

    private static final Pattern OVERLAY_FILE =
            Pattern.compile(".*\\.(drl|formulas)|annexes/[^/]*\\.json|tables/[^/]*\\.csv|(?i:readme\\.txt)|"
                    + Translations.FILE + "|" + Pattern.quote(SWITCHED_OFF));

    private final RuleFolder original;
    private final List<RuleFolder> originalOverlays;
    private final RuleFolder folder;
    private final List<RuleFolder> overlays;
    private final TypeFiles typeFiles;
    private final Supplier<String> sha256;
    private final boolean isMigrated;
    private final List<Family> families;
    private final Map<String, AnnexValues> annexes;
    private final Map<String, DataTable> tables = new TreeMap<>();
    private final List<Change> changes = new ArrayList<>();

    public RuleBook(RuleFolder folder) {
        this(folder, List.of());
    }

    public RuleBook(RuleFolder folder, List<RuleFolder> given) {
        Migration migrated = Migration.of(folder);
        this.original = folder;
        this.folder = migrated.folder();
        this.isMigrated = !migrated.families().isEmpty();
        this.originalOverlays = List.copyOf(given);
        this.overlays = isMigrated
                ? originalOverlays
                : given.stream().map(FirstRelease::editsIn).toList();
        List<RuleFolder> layers =
                Stream.concat(Stream.of(folder), given.stream()).toList();
        this.sha256 = Once.of(() -> RuleFolder.sha256(layers));
        this.typeFiles = new TypeFiles(migrated.declaring(), overlays);
        this.families = Stream.concat(
                        migrated.families().stream(),
                        typeFiles.heads().stream()
                                .filter(type -> !isMigrated
                                        || migrated.declaring()
                                                .file(type.file().path())
                                                .isEmpty())
                                .map(TypeHead::family))
                .toList();
        changes.addAll(typeFiles.changes());
        refuseStrayFiles();
        given.forEach(RuleBook::refuseIfEmpty);
        Annexes layered = new Annexes(folder);
        folder.under("tables", ".csv").forEach(file -> tables.put(file.stem(), DataTable.read(file)));
        for (RuleFolder overlay : overlays) {
            refuseStrayFiles(overlay);
            changes.addAll(layered.lay(overlay));
            overlay.under("tables", ".csv").forEach(file -> layTable(overlay, file));
            overlay.under(Translations.FOLDER, ".txt").stream()
                    .filter(file -> !Translations.phrases(file).isEmpty())
                    .forEach(file -> changes.add(new Change(overlay.name(), "adds translations", file.path())));
        }
        this.annexes = layered.all();
    }

    /** A rule that no family reads would look like a check and be none. */
    private void refuseStrayFiles() {
        Stream<RuleFile> rules = folder.files().stream()
                .filter(file -> isRuleText(file.path().toLowerCase(Locale.ROOT))
                        && !List.of(CALIBRATION, MODEL).contains(file.path()))
                .filter(file -> !belongsToAFamily(file) || !isRuleText(file.path()));
        RuleException.throwIfAny(Stream.concat(rules, typeFiles.unread().stream())
                .map(file -> new RuleException.Problem(file.line(0), "no type reads this file"))
                .toList());
    }

    private static boolean isRuleText(String path) {
        return path.endsWith(".drl") || path.endsWith(".formulas");
    }

    private static void refuseIfEmpty(RuleFolder overlay) {
        if (overlay.files().isEmpty()) {
            throw new RuleException(new Place(overlay.name(), 0), "holds no file of an overlay");
        }
    }

    private void refuseStrayFiles(RuleFolder overlay) {

        RuleException.throwIfAny(overlay.files().stream()
                .filter(file -> !OVERLAY_FILE.matcher(file.path()).matches() && !typeFiles.takes(file, overlay))
                .filter(file -> folder.file(file.path())
                        .filter(same -> same.text().equals(file.text()))
                        .isEmpty())
                .map(file -> new RuleException.Problem(
                        file.line(0),
                        "would change nothing; an overlay holds rule, formula and type files, annexes/, tables/, languages/ and "
                                + SWITCHED_OFF))
                .toList());
    }

    private void layTable(RuleFolder overlay, RuleFile file) {
        DataTable beneath = tables.get(file.stem());
        if (beneath == null) {
            throw new RuleException(
                    file.line(0), "there is no such table" + Spelling.hint(file.stem(), tables.keySet()));
        }
        tables.put(
                file.stem(),
                beneath.overlaidWith(
                        DataTable.read(file),
                        (action, key) -> changes.add(
                                new Change(overlay.name(), action + " in table", file.stem() + ": " + key))));
    }

    /** Whether a type reads a file of this path. */
    public boolean belongsToAFamily(RuleFile file) {
        return families.stream().anyMatch(family -> family.reads(file));
    }

    /** The same folder with further overlays on top. */
    public RuleBook withOverlays(List<RuleFolder> further) {
        return new RuleBook(
                original,
                Stream.concat(originalOverlays.stream(), further.stream()).toList());
    }

    /** With the files that a folder of an earlier format lacks. */
    public RuleFolder folder() {
        return folder;
    }

    public List<RuleFolder> overlays() {
        return overlays;
    }

    /** Whether a place lies in an overlay or in a folder of format 1, whose authors cannot know of later symbols. */
    public boolean isUsersOwn(Place place) {
        return Stream.concat(overlays.stream(), Stream.of(original).filter(unused -> isMigrated))
                .flatMap(layer -> layer.files().stream())
                .anyMatch(file -> file.shownAs().equals(place.file()));
    }

    /** What the overlays change in annexes and tables. */
    public List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    public TypeFiles typeFiles() {
        return typeFiles;
    }

    /** Whether the folder is of format 1. */
    public boolean isMigrated() {
        return isMigrated;
    }

    public Optional<Family> family(String type, String code) {
        return families.stream()
                .filter(family -> family.type().equals(type) && family.code().equals(code))
                .findFirst();
    }

    public List<Family> families() {
        return families;
    }

    /** A family's files with an extension, in the order in which they are read; without those of overlays. */
    public List<RuleFile> files(Family family, String extension) {
        for (String entry : family.rules()) {
            if (Stream.concat(Stream.of(folder), overlays.stream())
                    .allMatch(layer -> layer.under(entry, "").isEmpty())) {
                throw new RuleException(family.place(), "there is no rule file or folder " + entry);
            }
        }
        return family.rules().stream()
                .flatMap(entry -> folder.under(entry, extension).stream())
                .distinct()
                .toList();
    }

    public Set<String> annexNames() {
        return Collections.unmodifiableSet(annexes.keySet());
    }

    public Optional<AnnexValues> annex(String name) {
        return Optional.ofNullable(annexes.get(name));
    }

    /** The symbols that every annex offers. */
    public Set<String> annexSymbols() {
        return annex(AnnexValues.RECOMMENDED).orElseThrow().values().keySet();
    }

    public DataTable table(String name) {
        DataTable table = tables.get(name);
        if (table == null) {
            throw new RuleException(new Place(folder.name(), 0), "has no tables/" + name + ".csv");
        }
        return table;
    }

    public String sha256() {
        return sha256.get();
    }
}
