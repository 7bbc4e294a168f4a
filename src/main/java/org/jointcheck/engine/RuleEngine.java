package org.jointcheck.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.formula.ClosedFormulas;
import org.jointcheck.formula.Definition;
import org.jointcheck.formula.Place;
import org.jointcheck.rulebook.Change;
import org.jointcheck.rulebook.Family;
import org.jointcheck.rulebook.RuleBook;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.rulebook.RuleException.Problem;
import org.jointcheck.rulebook.RuleFile;
import org.jointcheck.rulebook.Shipped;
import org.jointcheck.text.Sha256;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.definition.KiePackage;

/** Vets and compiles the rules of a {@link RuleBook}, family by family as they are needed. Safe to share. */
public final class RuleEngine {
    /** Types that have these in common share their compiled rules. */
    private record Selection(List<String> entries, List<Class<? extends Record>> facts) {
        String fileName() {
            return Sha256.of(entries + " " + facts.stream().map(Class::getName).toList());
        }
    }

    /** A family's rules, vetted, and what is wrong with them so far. */
    private record Vetted(Vocabulary vocabulary, List<VettedRule> rules, List<Problem> problems) {}

    private final RuleBook book;
    private final @Nullable Path precedents;

    /** Noted at the start, since the jar may be replaced under a running server. */
    private final String build;

    private final RuleFiles files = new RuleFiles();
    private final Overlays overlays;
    private final Map<Selection, RuleSet> compiled = new HashMap<>();
    private final Set<Selection> written = new HashSet<>();

    /**
     * @param precedents a folder in which to keep what Drools decides, for later runs
     * @throws RuleException if an overlay cannot be read
     */
    public RuleEngine(RuleBook book, @Nullable Path precedents) {
        this.book = book;
        this.precedents = precedents;
        this.build = precedents == null ? "" : Shipped.build();
        this.overlays = new Overlays(book, files);
    }

    /** For the build: leaves the compiled rules of a family in the folder that becomes the jar. */
    public synchronized void precompile(Family family, List<Class<? extends Record>> facts, Path jar)
            throws IOException {
        Selection selection = new Selection(family.rules(), facts);
        if (written.add(selection)) {
            Vetted vetted = vet(family, FactType.with(facts));
            precompiled(selection).write(vetted.vocabulary().rules(), compile(family, vetted), jar);
        }
    }

    private Precompiled precompiled(Selection selection) {
        return new Precompiled(book.sha256() + "/" + selection.fileName());
    }

    /** What the overlays change in rules and named formulas. */
    public List<Change> changes() {
        return overlays.changes();
    }

    /** The rules that overlays add or put in the place of others. */
    public List<RuleText> laid() {
        return overlays.laid();
    }

    /** The overlay that has switched a rule off. */
    public Optional<String> switchedOffBy(String id) {
        return overlays.switchedOffBy(id);
    }

    /**
     * The rules of a family, for items that are described by the given facts.
     *
     * @throws RuleException with everything that is wrong with them
     */
    public synchronized RuleSet ruleSet(Family family, List<Class<? extends Record>> facts) {
        return compiled.computeIfAbsent(new Selection(family.rules(), facts), selection -> load(family, selection));
    }

    public boolean keepsPrecedents() {
        return precedents != null;
    }

    /** The rules of a family as they are written, in the order of their findings. */
    public synchronized List<RuleText> rules(Family family, List<Class<? extends Record>> facts) {
        List<Problem> problems = new ArrayList<>();
        List<RuleText> rules = read(family, FactType.with(facts).keySet(), problems);
        RuleException.throwIfAny(problems);
        return rules;
    }

    /** The formulas of a file that belongs to no family. */
    public ClosedFormulas formulas(String path) {
        List<Problem> problems = new ArrayList<>();
        RuleFile file = book.folder()
                .file(path)
                .orElseThrow(() -> new RuleException(new Place(book.folder().name(), 0), "has no " + path));
        Map<String, Definition> formulas = formulas(List.of(file), unused -> false, problems);
        RuleException.throwIfAny(problems);
        return new ClosedFormulas(formulas);
    }

    private RuleSet load(Family family, Selection selection) {
        Map<String, FactType> facts = FactType.with(selection.facts());
        ClassLoader classes = DroolsCompiler.loaderOf(facts.values());
        Precompiled stored = precompiled(selection);
        PrecedentFile file = precedentFile(selection, facts);
        if (!stored.exists()) {
            Vetted vetted = vet(family, facts);
            List<KiePackage> packages = compile(family, vetted);
            Consequences consequences = Consequences.of(packages, classes);
            KieBase base = DroolsCompiler.link(packages, classes);
            return new RuleSet(() -> base, () -> consequences, vetted.vocabulary(), vetted.rules()::get, file);
        }
        // The build has vetted them all, so a rule's formulas can wait until it fires.
        Vocabulary vocabulary =
                new Vocabulary(facts, formulasOf(family, new ArrayList<>()), book, stored.texts(book.folder()));
        RuleSet rules = new RuleSet(
                () -> DroolsCompiler.link(stored, classes),
                () -> stored.consequences(classes),
                vocabulary,
                order -> vet(order, vocabulary, new ArrayList<>()),
                file);
        rules.prepare();
        return rules;
    }

    private @Nullable PrecedentFile precedentFile(Selection selection, Map<String, FactType> facts) {
        if (precedents == null) {
            return null;
        }
        String name = selection.fileName();
        String key = String.join(" ", name, book.sha256(), build, System.getProperty("java.version"));
        return new PrecedentFile(precedents.resolve(name), key, facts);
    }

    private VettedRule vet(int order, Vocabulary vocabulary, List<Problem> problems) {
        RuleText rule = vocabulary.rules().get(order);
        return new VettedRule(rule, order, switchedOffBy(rule.id()).orElse(null), vocabulary, problems);
    }

    private Map<String, Definition> formulasOf(Family family, List<Problem> problems) {
        return formulas(book.files(family, ".formulas"), family::reads, problems);
    }

    private Vetted vet(Family family, Map<String, FactType> facts) {
        List<Problem> problems = new ArrayList<>();
        Map<String, Definition> formulas = formulasOf(family, problems);
        boolean formulasLost = !problems.isEmpty();
        List<RuleText> rules = read(family, facts.keySet(), problems);
        if (formulasLost || book.files(family, ".drl").stream().anyMatch(files::isUnreadable)) {
            throw new RuleException(problems); // Whatever refers to the lost text would be reported too.
        }
        Vocabulary vocabulary = new Vocabulary(facts, formulas, book, rules);
        List<VettedRule> vetted = IntStream.range(0, rules.size())
                .mapToObj(order -> vet(order, vocabulary, problems))
                .toList();
        return new Vetted(vocabulary, vetted, problems);
    }

    private List<KiePackage> compile(Family family, Vetted vetted) {
        List<RuleText> rules = vetted.vocabulary().rules();
        List<RuleFile> sources = Stream.concat(
                        book.files(family, ".drl").stream(), rules.stream().map(RuleText::file))
                .distinct()
                .map(file -> keepingOnly(rules, file))
                .toList();
        return DroolsCompiler.compile(sources, vetted.vocabulary().facts().values(), vetted.problems());
    }

    /** Blanks out the other rules of a file, and keeps its line numbers. */
    private RuleFile keepingOnly(List<RuleText> wanted, RuleFile file) {
        StringBuilder text = new StringBuilder(file.text());
        for (RuleText rule : files.rules(file, new ArrayList<>())) {
            if (!wanted.contains(rule)) {
                text.replace(rule.start(), rule.end(), rule.text().replaceAll("[^\\n]", " "));
            }
        }
        return new RuleFile(file.path(), file.shownAs(), text.toString());
    }

    private List<RuleText> read(Family family, Set<String> facts, List<Problem> problems) {
        Map<String, RuleText> rules = new LinkedHashMap<>();
        for (RuleFile file : book.files(family, ".drl")) {
            for (RuleText rule : files.rules(file, problems)) {
                RuleText twin = rules.putIfAbsent(rule.id(), rule);
                if (twin != null) {
                    problems.add(rule.duplicateOf(twin));
                }
            }
        }
        overlays.layRules(family, facts, rules);
        return rules.values().stream()
                .sorted(Comparator.comparing(RuleText::stage))
                .toList();
    }

    private Map<String, Definition> formulas(
            List<RuleFile> texts, Predicate<RuleFile> reached, List<Problem> problems) {
        Map<String, Definition> formulas = new LinkedHashMap<>();
        for (RuleFile file : texts) {
            for (Definition formula : RuleFiles.formulas(file, problems)) {
                Definition twin = formulas.putIfAbsent(formula.name(), formula);
                if (twin != null) {
                    problems.add(new Problem(formula.place(), formula.name() + " is also defined at " + twin.place()));
                }
            }
        }
        overlays.layFormulas(reached, formulas);
        return formulas;
    }
}
