package org.jointcheck.rulebook;

import java.security.MessageDigest;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jointcheck.formula.Place;
import org.jointcheck.text.Sha256;

/** A rule folder, read: its families, annexes, tables and rule texts. Immutable. */
public final class RuleBook {
    private final RuleFolder folder;
    private final List<Family> families;
    private final Map<String, AnnexValues> annexes;
    private final Map<String, DataTable> tables = new HashMap<>();

    public RuleBook(RuleFolder folder) {
        this.folder = folder;
        this.families = Family.readAll(folder);
        this.annexes = AnnexValues.readAll(folder);
        folder.under("tables", ".csv").forEach(file -> tables.put(file.stem(), DataTable.read(file)));
        refuseStrayFiles();
    }

    /** A rule that no family reads would look like a check and be none. */
    private void refuseStrayFiles() {
        List<String> entries = families.stream()
                .flatMap(family -> family.rules().stream())
                .distinct()
                .toList();
        RuleException.throwIfAny(folder.files().stream()
                .filter(file -> file.path().matches("(?i).*\\.(drl|formulas)"))
                .filter(file -> entries.stream().noneMatch(file::isUnder)
                        || !file.path().matches(".*\\.(drl|formulas)"))
                .map(file -> new RuleException.Problem(file.line(0), "no line of families.json leads to this file"))
                .toList());
    }

    /** The families in the order of {@code families.json}; a type's first code is its default. */
    public List<Family> families() {
        return families;
    }

    /** A family's files with an extension, in the order in which they are read. */
    public List<RuleFile> files(Family family, String extension) {
        for (String entry : family.rules()) {
            if (folder.under(entry, "").isEmpty()) {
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
        return annexes.values().stream()
                .filter(annex -> annex.name().equalsIgnoreCase(name))
                .findFirst();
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
        MessageDigest digest = Sha256.digest();
        folder.addTo(digest);
        return Sha256.hex(digest);
    }
}
