package org.jointcheck.engine;

import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jointcheck.formula.Place;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.rulebook.RuleFile;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A rule as it stands in its file.
 *
 * @param tags by which other rules can refer to a group of rules
 * @param start where the word {@code rule} starts in the file's text
 */
public record RuleText(
        RuleInfo info,
        Stage stage,
        Set<String> tags,
        List<Condition> conditions,
        List<CalcCall> calls,
        RuleFile file,
        int start,
        int consequenceStart,
        int end) {

    private static final Pattern OUTCOME = Pattern.compile("Outcome(?:\\(status == Status\\.("
            + Arrays.stream(Status.values()).map(Status::name).collect(Collectors.joining("|")) + ")[,)])?");

    /**
     * A pattern of the rule's {@code when}.
     *
     * @param binding without its dollar sign
     * @param matched false within {@code not}, {@code exists} and {@code or}: such a fact offers no symbols
     */
    public record Condition(
            String factType, @Nullable String binding, boolean matched, String constraints, Place place) {

        public RuleException.Problem unknownAmong(Collection<String> facts) {
            return new RuleException.Problem(place, "unknown fact " + factType + Spelling.hint(factType, facts));
        }
    }

    public String id() {
        return info.id();
    }

    public Place place() {
        return file.line(info.line());
    }

    RuleException.Problem duplicateOf(RuleText twin) {
        return new RuleException.Problem(place(), "duplicate id " + id() + "; it also stands at " + twin.place());
    }

    /** The share, from 0 to 1, of the facts of two rules that both of them match. */
    double likeness(RuleText other) {
        Set<String> own = factNames();
        Set<String> others = other.factNames();
        long shared = own.stream().filter(others::contains).count();
        return shared == 0 ? 0 : (double) shared / (own.size() + others.size() - shared);
    }

    private Set<String> factNames() {
        return conditions.stream()
                .filter(Condition::matched)
                .map(Condition::factType)
                .collect(Collectors.toSet());
    }

    public String text() {
        return file.text().substring(start, end);
    }

    List<String> tokensBeforeConsequence() {
        return ConsequenceScanner.tokens(file.text().substring(start, consequenceStart));
    }

    List<String> tokensOfConsequence() {
        return ConsequenceScanner.tokens(file.text().substring(consequenceStart, end));
    }

    /** Whether the rule can report both that it holds and that it is violated. */
    public boolean isTwoSided() {
        return calls(CalcMethod.CHECK, CalcMethod.INTERACTION, CalcMethod.LIMIT)
                && !calls(CalcMethod.ONLY_IF_VIOLATED, CalcMethod.ONLY_IF_HELD, CalcMethod.INFORMATIVE);
    }

    /** Whether it only judges the input, so that no finding or calculation bears its id. */
    public boolean isAnonymous() {
        return calls(CalcMethod.GIVEN, CalcMethod.WORST_CASE, CalcMethod.WORST_NUMBER, CalcMethod.INVALID);
    }

    /** The statuses of the outcomes that the rule could match: all, unless each of its patterns starts by naming one. */
    Set<Status> outcomesMatched() {
        Set<Status> statuses = EnumSet.noneOf(Status.class);
        OUTCOME.matcher(text())
                .results()
                .forEach(mention -> statuses.addAll(
                        mention.group(1) == null
                                ? EnumSet.allOf(Status.class)
                                : Set.of(Status.valueOf(mention.group(1)))));
        return statuses;
    }

    private boolean calls(CalcMethod... methods) {
        return calls.stream().anyMatch(call -> List.of(methods).contains(call.method()));
    }
}
