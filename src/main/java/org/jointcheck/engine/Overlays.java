package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jointcheck.formula.Definition;
import org.jointcheck.rulebook.Change;
import org.jointcheck.rulebook.Family;
import org.jointcheck.rulebook.RuleBook;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.rulebook.RuleException.Problem;
import org.jointcheck.rulebook.RuleFile;
import org.jointcheck.rulebook.RuleFolder;
import org.jointcheck.text.Spelling;

/**
 * What the overlays do to rules and named formulas. Everything in them is vetted at once, whichever families a run
 * needs: a line that took no effect would leave its author believing in a check that is never made.
 */
final class Overlays {

    /** {@code spared} holds the texts of the other forms of its id, which it does not replace. */
    private record LaidRule(RuleText rule, boolean isNew, Set<String> spared) {}

    private record LaidFormula(Definition formula, RuleFile file) {}

    private final RuleBook book;
    private final List<LaidRule> rules = new ArrayList<>();
    private final List<LaidFormula> formulas = new ArrayList<>();
    private final Map<String, String> switchedOff = new HashMap<>();
    private final List<Change> changes = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    /** A clause has several forms under one id where its types have different facts. */
    private final Map<String, List<RuleText>> knownRules = new HashMap<>();

    private final List<LaidFormula> knownFormulas = new ArrayList<>();

    Overlays(RuleBook book, RuleFiles files) {
        this.book = book;
        if (book.overlays().isEmpty()) {
            return;
        }
        for (RuleFile file : book.folder().withExtension(".drl")) {
            files.rules(file, problems).forEach(rule -> formsOf(rule).add(rule));
        }
        knownFormulas.addAll(formulasOf(book.folder()));
        RuleException.throwIfAny(problems);
        for (RuleFolder overlay : book.overlays()) {
            Set<RuleText> own = new HashSet<>();
            for (RuleFile file : overlay.withExtension(".drl")) {
                files.rules(file, problems).forEach(rule -> lay(overlay, rule, own));
            }
            formulasOf(overlay).forEach(formula -> lay(overlay, formula));
            overlay.file(RuleBook.SWITCHED_OFF).ifPresent(list -> switchOff(overlay, list));
        }
        RuleException.throwIfAny(problems);
    }

    private List<LaidFormula> formulasOf(RuleFolder folder) {
        return folder.withExtension(".formulas").stream()
                .flatMap(file ->
                        RuleFiles.formulas(file, problems).stream().map(formula -> new LaidFormula(formula, file)))
                .toList();
    }

    private List<RuleText> formsOf(RuleText rule) {
        return knownRules.computeIfAbsent(rule.id(), unused -> new ArrayList<>());
    }

    /** A rule replaces the form of its id whose facts are most like its own. */
    private void lay(RuleFolder overlay, RuleText rule, Set<RuleText> own) {
        List<RuleText> forms = formsOf(rule);
        RuleText beneath =
                forms.stream().max(Comparator.comparingDouble(rule::likeness)).orElse(null);
        forms.remove(beneath);
        Set<String> spared = forms.stream().map(RuleText::text).collect(Collectors.toUnmodifiableSet());
        forms.add(rule);
        own.add(rule);
        if (beneath != null && own.contains(beneath)) {
            problems.add(rule.duplicateOf(beneath));
        } else if (beneath == null || !beneath.text().equals(rule.text()) || switchedOff.containsKey(rule.id())) {
            rules.add(new LaidRule(rule, beneath == null, spared));
            switchedOff.remove(rule.id());
            changes.add(new Change(overlay.name(), beneath == null ? "adds rule" : "replaces rule", rule.id()));
        }
    }

    private void lay(RuleFolder overlay, LaidFormula laid) {
        Definition formula = laid.formula();
        String name = formula.name();
        List<LaidFormula> beneath = knownFormulas.stream()
                .filter(known -> known.formula().name().equals(name) && shareAFamily(known.file(), laid.file()))
                .toList();
        if (book.annexSymbols().contains(name)) {
            refuse(formula, name + " is a value of the annex; set it in a file of annexes/");
        } else if (beneath.stream().anyMatch(known -> overlay.files().contains(known.file()))) {
            refuse(formula, name + " is defined twice in this overlay");
        } else if (beneath.isEmpty() && overlay.mentionsOf(name) < 2) {
            refuse(
                    formula,
                    "no rule uses " + name
                            + Spelling.hint(
                                    name,
                                    knownFormulas.stream()
                                            .map(known -> known.formula().name())
                                            .toList()));
        } else if (!isPlaced(laid.file())
                && beneath.stream()
                                .filter(known -> book.folder().files().contains(known.file()))
                                .count()
                        > 1) {
            refuse(
                    formula,
                    "several families have a formula " + name
                            + "; move this file into the folder of the one that is meant, such as "
                            + beneath.get(0).file().path().replaceFirst("[^/]*$", ""));
        } else if (beneath.isEmpty()
                || !beneath.get(beneath.size() - 1).formula().text().equals(formula.text())) {
            formulas.add(laid);
            changes.add(new Change(overlay.name(), beneath.isEmpty() ? "adds formula" : "replaces formula", name));
        }
        knownFormulas.add(laid);
    }

    private void refuse(Definition formula, String why) {
        problems.add(new Problem(formula.place(), why));
    }

    private boolean isPlaced(RuleFile file) {
        return book.belongsToAFamily(file);
    }

    private boolean shareAFamily(RuleFile one, RuleFile other) {
        return book.families().stream().anyMatch(family -> reaches(one, family) && reaches(other, family));
    }

    /** A file in a folder that a type names is for the families that read that folder; any other is for all. */
    private boolean reaches(RuleFile file, Family family) {
        return !isPlaced(file) || family.reads(file);
    }

    private void switchOff(RuleFolder overlay, RuleFile list) {
        List<String> lines = list.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String id = lines.get(i).replaceFirst("(#|//).*", "").strip();
            if (knownRules.containsKey(id)) {
                switchedOff.put(id, overlay.name());
                changes.add(new Change(overlay.name(), "switches off rule", id));
            } else if (!id.isEmpty()) {
                problems.add(new Problem(
                        list.line(i + 1), "no rule has the id " + id + Spelling.hint(id, knownRules.keySet())));
            }
        }
    }

    List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    /** The rules that they add or put in the place of others. */
    List<RuleText> laid() {
        return rules.stream().map(LaidRule::rule).toList();
    }

    /** The overlay that has switched a rule off. */
    Optional<String> switchedOffBy(String id) {
        return Optional.ofNullable(switchedOff.get(id));
    }

    /** A new rule that lies in no family's folder joins each family that has all the facts it matches. Likewise a
     * replacement: a type that came to share a rule after the overlay was written keeps the shipped one. */
    void layRules(Family family, Set<String> facts, Map<String, RuleText> byId) {
        for (LaidRule laid : rules) {
            RuleText rule = laid.rule();
            boolean fits = rule.conditions().stream().allMatch(condition -> facts.contains(condition.factType()));
            boolean joins = laid.isNew() && (isPlaced(rule.file()) ? family.reads(rule.file()) : fits);
            RuleText beneath = byId.get(rule.id());
            if (joins || (fits && beneath != null && !laid.spared().contains(beneath.text()))) {
                byId.put(rule.id(), rule);
            }
        }
    }

    /** {@code reached} says which of the overlays' files count. */
    void layFormulas(Predicate<RuleFile> reached, Map<String, Definition> byName) {
        formulas.stream()
                .filter(laid -> !isPlaced(laid.file()) || reached.test(laid.file()))
                .forEach(laid -> byName.put(laid.formula().name(), laid.formula()));
    }
}
