package org.jointcheck;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jointcheck.engine.RuleEngine;
import org.jointcheck.engine.RuleSet;
import org.jointcheck.engine.RuleText;
import org.jointcheck.family.ItemType;
import org.jointcheck.formula.Place;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.rulebook.AnnexValues;
import org.jointcheck.rulebook.Family;
import org.jointcheck.rulebook.RuleBook;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.rulebook.RuleFolder;
import org.jointcheck.steel.Catalogue;

/** A rule folder, ready to judge items. Each family is compiled when it is first needed. Safe to share. */
public final class Rules {
    private final RuleBook book;
    private final RuleEngine engine;
    private final Catalogue catalogue;

    private Rules(RuleBook book) {
        this.book = book;
        this.engine = new RuleEngine(book);
        this.catalogue = Catalogue.of(book);
    }

    /** The rules that travel in the jar. */
    public static Rules shipped() {
        return of(RuleFolder.shipped());
    }

    /**
     * The rules of a folder. They are code: take them only from people you trust.
     *
     * @throws RuleException if its families, annexes or tables cannot be read
     */
    public static Rules of(Path folder) {
        return of(RuleFolder.read(folder));
    }

    public static Rules of(RuleFolder folder) {
        return new Rules(new RuleBook(folder));
    }

    public String sha256() {
        return book.sha256();
    }

    /** Whether these are exactly the rules that come with this release. */
    public boolean areShipped() {
        return sha256().equals(ShippedHash.VALUE);
    }

    private static final class ShippedHash {
        static final String VALUE = new RuleBook(RuleFolder.shipped()).sha256();
    }

    public Set<String> annexNames() {
        return book.annexNames();
    }

    /** The rules that judge a type, in the order of their findings. */
    public List<RuleText> judging(ItemType<?> type) {
        return engine.rules(family(type));
    }

    /** Every rule, once. */
    public List<RuleText> all() {
        Map<String, RuleText> byId = new TreeMap<>();
        ItemTypes.all().forEach(type -> judging(type).forEach(rule -> byId.putIfAbsent(rule.id(), rule)));
        return List.copyOf(byId.values());
    }

    /** The tables of steel grades, sections and bolts. */
    public Catalogue catalogue() {
        return catalogue;
    }

    AnnexValues annex(String name) {
        return book.annex(name)
                .orElseThrow(() -> new InputException(
                        Location.of("annex " + name), "is not known; use " + String.join(" or ", book.annexNames())));
    }

    RuleSet ruleSet(ItemType<?> type) {
        return engine.ruleSet(family(type), type.factTypes());
    }

    private Family family(ItemType<?> type) {
        return book.families().stream()
                .filter(family ->
                        family.type().equals(type.type()) && family.code().equals(type.code()))
                .findFirst()
                .orElseThrow(() -> new RuleException(
                        new Place("families.json", 0),
                        "has no line for the type " + type.type() + " under the code " + type.code()));
    }
}
