package org.jointcheck.engine;

import java.util.Locale;
import java.util.Objects;
import org.jointcheck.fact.Grouped;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Series;
import org.jointcheck.formula.Frame;
import org.jointcheck.formula.Input;
import org.jointcheck.formula.Values;
import org.jspecify.annotations.Nullable;

/** Reads the inputs of a rule's formulas from the facts of one firing, the annex and the ledger. */
final class Readings implements Frame.Readings {
    private final Session session;
    private final Firing firing;
    private final String part;
    private final @Nullable Series[] series;

    private double[] arguments = {};

    Readings(Session session, String part) {
        this.session = session;
        this.firing = session.firing();
        this.part = part;
        this.series = new Series[firing.rule().sources().size()];
    }

    Frame frame() {
        return firing.rule().sheet().frame(this, session.loadCases().size());
    }

    Frame frame(double[] given) {
        arguments = given;
        return frame();
    }

    @Override
    public double read(Input input, int load) {
        Series known = series[input.handle()];
        return known == null ? fetch(input, load) : known.at(load);
    }

    @Override
    public Series readAll(Input input, int loadCount) {
        read(input, loadCount);
        Series known = series[input.handle()];
        return known == null ? Frame.Readings.super.readAll(input, loadCount) : known;
    }

    private double fetch(Input input, int load) {
        Source source = firing.rule().sources().get(input.handle());
        if (source instanceof Source.OfAnnex annex) {
            return Objects.requireNonNull(session.options().annex().values().get(annex.name()));
        } else if (source instanceof Source.Argument argument) {
            return arguments[argument.index()];
        } else if (source instanceof Source.OfFindings findings) {
            return remember(
                            input,
                            session.ledger()
                                    .lookUp(
                                            findings,
                                            findings.ownPart() ? part : findings.part(),
                                            session.loadCases().size()))
                    .at(load);
        } else if (source instanceof Source.OnlyStray) {
            return remember(input, session.strayForces().onlyStray()).at(load);
        } else if (source instanceof Source.OfFact ofFact) {
            Object value = ofFact.component().of(firing.owner(input.handle()));
            if (value instanceof Series perLoad) {
                return remember(input, perLoad).at(load);
            }
            return value instanceof Double number
                    ? number
                    : value instanceof Boolean truth ? Values.of(truth) : Values.ABSENT;
        }
        return Values.of(load == session.loadCases().size());
    }

    private Series remember(Input input, Series values) {
        series[input.handle()] = values;
        return values;
    }

    /** The input field that would supply an absent input; failing that, its symbol. */
    String field(Input input) {
        if (firing.rule().sources().get(input.handle()) instanceof Source.OfFact source
                && !source.component().symbol().field().isEmpty()) {
            String field = source.component().symbol().field();
            Object fact = firing.owner(input.handle());
            if (fact instanceof Grouped grouped) {
                field = field.replace("{group}", grouped.group());
            }
            if (fact instanceof Part owner) {
                String capitals = owner.part().toUpperCase(Locale.ROOT);
                field = field.replace("{part}", owner.part()).replace("{PART}", capitals);
            }
            return field;
        }
        return input.name();
    }
}
