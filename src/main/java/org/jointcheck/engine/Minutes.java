package org.jointcheck.engine;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.Match;

/** Adds the run of one item to the {@link Precedents}, as far as another item could follow it. */
final class Minutes {
    private final RuleSet rules;
    private final Precedents precedents;
    private final @Nullable Sight sight;
    private final IdentityHashMap<Object, Integer> places = new IdentityHashMap<>();
    private @Nullable Precedent reached;

    /** Without a sight, nothing is noted. */
    Minutes(RuleSet rules, Precedents precedents, @Nullable Sight sight, Precedent start) {
        this.rules = rules;
        this.precedents = precedents;
        this.sight = sight;
        this.reached = sight == null ? null : start;
    }

    void inserted(Object fact) {
        if (reached != null && sight != null) {
            places.put(fact, places.size());
            Precedent known = reached.afterInserting(fact);
            reached = known == null && precedents.admitsStep() ? reached.addInsertion(fact, sight) : known;
        }
    }

    void fired(Firing firing, Match match) {
        if (reached != null) {
            rules.consequence(firing.rule().text().id())
                    .ifPresentOrElse(
                            consequence -> decided(new RecordedMatch(firing, match, consequence, this::placeOf)),
                            this::breakOff);
        }
    }

    void endOfStage() {
        decided(null);
    }

    void breakOff() {
        reached = null;
    }

    private void decided(@Nullable RecordedMatch match) {
        if (reached != null) {
            reached = reached.decision() != null || precedents.admitsStep() ? reached.addDecision(match) : null;
        }
    }

    private int placeOf(@Nullable Object fact) {
        return places.getOrDefault(fact, RecordedMatch.NOWHERE);
    }
}
