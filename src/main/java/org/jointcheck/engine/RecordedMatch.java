package org.jointcheck.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.rule.Match;

/** A match of Drools with each fact replaced by its place in the order of insertion, so that it fits other items too. */
final class RecordedMatch {
    /** The place of what is no inserted fact. */
    static final int NOWHERE = -1;

    private final String rule;
    private final int[] facts;
    private final int[] owners;
    private final int[] arguments;

    /** Of the arguments that are no fact but a component, which is part of its fact's look. */
    private final @Nullable Object[] constants;

    RecordedMatch(Firing firing, Match match, Consequence consequence, ToIntFunction<@Nullable Object> placeOf) {
        List<Source> sources = firing.rule().sources();
        this.rule = firing.rule().text().id();
        this.facts = firing.facts().stream()
                .mapToInt(placeOf)
                .filter(place -> place != NOWHERE)
                .toArray();
        this.owners = new int[sources.size()];
        Arrays.setAll(
                owners,
                handle -> sources.get(handle) instanceof Source.OfFact
                        ? placeOf.applyAsInt(firing.owner(handle))
                        : NOWHERE);
        this.constants = consequence.parameters().stream()
                .map(match::getDeclarationValue)
                .toArray();
        this.arguments = Arrays.stream(constants).mapToInt(placeOf).toArray();
        Arrays.setAll(constants, i -> arguments[i] == NOWHERE ? constants[i] : null);
    }

    RecordedMatch(DataInput in) throws IOException {
        this.rule = in.readUTF().intern();
        this.facts = Stored.readNumbers(in);
        this.owners = Stored.readNumbers(in);
        this.arguments = Stored.readNumbers(in);
        this.constants = Stored.readValues(in);
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(rule);
        Stored.writeNumbers(facts, out);
        Stored.writeNumbers(owners, out);
        Stored.writeNumbers(arguments, out);
        Stored.writeValues(constants, out);
    }

    /** Fires the rule on the facts of another item. */
    void fire(List<Object> inserted, Session session) throws ReflectiveOperationException {
        Object[] matched = new Object[facts.length];
        for (int i = 0; i < matched.length; i++) {
            matched[i] = inserted.get(facts[i]);
        }
        @Nullable Object[] values = new Object[arguments.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = arguments[i] == NOWHERE ? constants[i] : inserted.get(arguments[i]);
        }
        RuleSet rules = session.rules();
        session.start(new Firing(rules.rule(rule), matched, handle -> inserted.get(owners[handle])));
        rules.consequence(rule).orElseThrow().run(values, session.calc());
        session.finish();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RecordedMatch match
                && rule.equals(match.rule)
                && Arrays.equals(facts, match.facts)
                && Arrays.equals(owners, match.owners)
                && Arrays.equals(arguments, match.arguments);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(facts);
    }
}
