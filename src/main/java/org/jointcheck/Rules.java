package org.jointcheck;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.cache.Background;
import org.jointcheck.cache.Once;
import org.jointcheck.engine.FactType;
import org.jointcheck.engine.RuleEngine;
import org.jointcheck.engine.RuleSet;
import org.jointcheck.engine.RuleText;
import org.jointcheck.engine.WarmUp;
import org.jointcheck.family.Parts;
import org.jointcheck.formula.ClosedFormulas;
import org.jointcheck.formula.Definition;
import org.jointcheck.formula.Place;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.model.Tolerances;
import org.jointcheck.result.Provenance;
import org.jointcheck.rulebook.AnnexValues;
import org.jointcheck.rulebook.DataTable;
import org.jointcheck.rulebook.Family;
import org.jointcheck.rulebook.RuleBook;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.rulebook.RuleException.Problem;
import org.jointcheck.rulebook.RuleFolder;
import org.jointcheck.rulebook.Translations;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.type.ItemType;
import org.jointcheck.type.ItemTypes;
import org.jointcheck.type.Program;
import org.jspecify.annotations.Nullable;

/** A rule folder and its overlays, ready to judge items. Each family is compiled when it is first needed. Safe to share. */
public final class Rules {

    private final RuleBook book;
    private final RuleEngine engine;
    private final Catalogue catalogue;
    private final ItemTypes types;
    private final Map<ItemType, Program> programs = new ConcurrentHashMap<>();
    private final Map<ItemType, RuleSet> ruleSets = new ConcurrentHashMap<>();
    private final Map<String, Catalogue> catalogues = new ConcurrentHashMap<>();
    private final Supplier<Translations> translations;

    private Rules(RuleBook book, @Nullable Path precedents) {
        this.book = book;
        this.engine = new RuleEngine(book, precedents);
        this.types = new ItemTypes(book, Parts.LIBRARY);
        this.catalogue = Catalogue.of(book);
        this.translations = Once.of(() -> new Translations(book));
        refuseRulesWithoutAFamily();
    }

    /** Starts loading Drools on another thread, for a program that will soon check. It changes no result. */
    public static void warmUp() {
        Background.start(WarmUp::sessions);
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
        return new Rules(new RuleBook(folder), null);
    }

    /**
     * The same, keeping in a folder which rules Drools has fired for which kind of item. Later runs start faster, and give
     * the same results. Protect the folder like the rules themselves.
     */
    public static Rules of(RuleFolder folder, Path precedents) {
        return new Rules(new RuleBook(folder), precedents);
    }

    /**
     * These rules with further overlays on top, the last uppermost. An overlay is code too.
     *
     * @throws RuleException if an overlay cannot be read, or holds something that would take no effect
     */
    public Rules withOverlays(List<Path> folders) {
        return folders.isEmpty()
                ? this
                : new Rules(
                        book.withOverlays(folders.stream().map(RuleFolder::read).toList()), null);
    }

    private void refuseRulesWithoutAFamily() {
        if (engine.laid().isEmpty()) {
            return;
        }
        Set<RuleText> placed =
                types.all().stream().flatMap(type -> judging(type).stream()).collect(Collectors.toSet());
        List<RuleText> laid = engine.laid();
        Set<String> reached =
                laid.stream().filter(placed::contains).map(RuleText::id).collect(Collectors.toSet());
        Set<String> facts = types.all().stream()
                .flatMap(type -> FactType.with(type.factTypes()).keySet().stream())
                .collect(Collectors.toSet());
        RuleException.throwIfAny(laid.stream()
                .filter(rule -> !reached.contains(rule.id()))
                .map(rule -> rule.conditions().stream()
                        .filter(condition -> !facts.contains(condition.factType()))
                        .findFirst()
                        .map(condition -> condition.unknownAmong(facts))
                        .orElse(new Problem(
                                rule.place(), "no item type has all the facts that " + rule.id() + " matches")))
                .toList());
    }

    /** The hash of every file of the folder and its overlays. */
    public String sha256() {
        return book.sha256();
    }

    /** Whether these are exactly the rules that come with this release. */
    public boolean areShipped() {
        return book.overlays().isEmpty() && sha256().equals(ShippedHash.VALUE);
    }

    private static final class ShippedHash {
        static final String VALUE = Precompiler.shippedHash();
    }

    /** What the overlays change, overlay by overlay. */
    public List<Provenance.OverlayChange> changes() {
        return book.overlays().stream()
                .map(RuleFolder::name)
                .distinct()
                .flatMap(overlay -> Stream.concat(engine.changes().stream(), book.changes().stream())
                        .filter(change -> change.overlay().equals(overlay)))
                .map(change -> new Provenance.OverlayChange(change.overlay(), change.action(), change.subject()))
                .toList();
    }

    /** The languages in which reports can be written. */
    public Translations translations() {
        return translations.get();
    }

    public Set<String> annexNames() {
        return book.annexNames();
    }

    /** The kinds of item that they declare. */
    public ItemTypes types() {
        return types;
    }

    /** The rules that judge a type, in the order of their findings. */
    public List<RuleText> judging(ItemType type) {
        return engine.rules(family(type), type.factTypes());
    }

    /** Every rule, once, in the order of the ids. */
    public List<RuleText> all() {
        Map<String, RuleText> byId = new TreeMap<>();
        types.all().forEach(type -> judging(type).forEach(rule -> byId.putIfAbsent(rule.id(), rule)));
        return List.copyOf(byId.values());
    }

    /** The overlay that has switched a rule off. */
    public Optional<String> switchedOffBy(String id) {
        return engine.switchedOffBy(id);
    }

    /** The named formulas that a rule of a type uses, each after those that it needs. */
    public List<Definition> formulasOf(ItemType type, String id) {
        return ruleSet(type).formulasOf(id);
    }

    /**
     * Vets and compiles every family now.
     *
     * @throws RuleException with everything that is wrong
     */
    public void compile() {
        List<Problem> problems = new ArrayList<>();
        for (ItemType type : types.all()) {
            try {
                compile(type);
            } catch (RuleException e) {
                problems.addAll(e.problems());
            }
        }
        RuleException.throwIfAny(problems);
        calibrationFormulas();
        modelTolerances();
    }

    /** The same for one type. */
    public void compile(ItemType type) {
        program(type).vetSketch();
    }

    /** The tables of steel grades, sections and bolts. */
    public Catalogue catalogue() {
        return catalogue;
    }

    /** The same as an item of a type sees it under an annex. */
    Catalogue catalogue(ItemType type, AnnexValues annex) {
        return catalogues
                .computeIfAbsent(annex.name(), unused -> catalogue.under(annex, book))
                .judgedBy(ruleSet(type).formulas()::value);
    }

    /** A file of {@code tables/}, by its name without the extension. */
    public DataTable table(String name) {
        return book.table(name);
    }

    /** The formulas by which a rule is calibrated against tests. */
    public ClosedFormulas calibrationFormulas() {
        return engine.formulas(RuleBook.CALIBRATION);
    }

    /** The figures by which the connections of a frame model are found. */
    Tolerances modelTolerances() {
        ClosedFormulas formulas = engine.formulas(RuleBook.MODEL);
        return Tolerances.of((name, arguments) -> formulas.value(name, arguments)
                .orElseThrow(() -> new RuleException(new Place(RuleBook.MODEL, 0), "gives no value for " + name)));
    }

    AnnexValues annex(String name) {
        return book.annex(name)
                .orElseThrow(() -> new InputException(
                        Location.of("annex " + name),
                        "is not known; use one of " + String.join(", ", book.annexNames())));
    }

    /** Does on this thread what a check would otherwise wait for. */
    void prepare() {
        if (!areShipped()) {
            WarmUp.compiler();
        }
        if (!areShipped() || !engine.keepsPrecedents()) {
            WarmUp.sessions();
        }
    }

    void keepPrecedents() {
        ruleSets.values().forEach(RuleSet::keepPrecedents);
    }

    void precompile(ItemType type, Path jar) throws IOException {
        engine.precompile(family(type), type.factTypes(), jar);
    }

    RuleSet ruleSet(ItemType type) {
        return ruleSets.computeIfAbsent(type, unused -> engine.ruleSet(family(type), type.factTypes()));
    }

    Program program(ItemType type) {
        RuleSet rules = ruleSet(type);
        return programs.computeIfAbsent(
                type,
                unused ->
                        type.compile(book.isMigrated() ? null : rules.formulas().names()));
    }

    private Family family(ItemType type) {
        return book.family(type.name(), type.code()).orElseThrow();
    }
}
