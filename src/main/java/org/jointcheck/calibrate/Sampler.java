package org.jointcheck.calibrate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Spelling;
import org.jointcheck.type.ItemTypes;
import org.jointcheck.unit.Unit;

/** Pairs each item's test result with the least resistance that a rule gives for it. */
public final class Sampler {
    private static final String TEST = "test";

    private final ItemTypes types;
    private final RuleInfo rule;
    private final String test;
    private final Map<String, List<String>> where;
    private final List<Specimen> specimens = new ArrayList<>();
    private final Map<Sample.Omission, Integer> leftOut = new EnumMap<>(Sample.Omission.class);
    private final List<InputError> errors = new ArrayList<>();
    private final Set<String> fieldsSeen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private Unit unit = Unit.NONE;

    private Sampler(ItemTypes types, RuleInfo rule, String test, Map<String, List<String>> where) {
        this.types = types;
        this.rule = rule;
        this.test = test;
        this.where = where;
    }

    /**
     * Runs the items as under {@code --compare}, so that no limit of validity hides one.
     *
     * @param where for fields under {@code test}, the values of which an item must have one
     * @throws InputException if no item has one of the fields
     */
    public static Sample sample(
            JointCheck checker, Job job, RuleInfo rule, String test, Map<String, List<String>> where) {
        Sampler sampler = new Sampler(checker.rules().types(), rule, test, where);
        CheckResult result =
                checker.check(job, CheckOptions.DEFAULT.withCompare(true).withAllCases(true));
        sampler.errors.addAll(result.errors());
        for (int i = 0; i < job.items().size(); i++) {
            sampler.add(job.items().get(i), result.items().get(i))
                    .ifPresent(omission -> sampler.leftOut.merge(omission, 1, Integer::sum));
        }
        Stream.concat(Stream.of(test), where.keySet().stream())
                .forEach(field -> sampler.requireSeen(
                        field, Location.of(job.files().get(0).file())));
        return new Sample(
                rule,
                test,
                sampler.unit,
                List.copyOf(sampler.specimens),
                Collections.unmodifiableMap(sampler.leftOut),
                List.copyOf(sampler.errors),
                result.provenance());
    }

    private void requireSeen(String field, Location file) {
        if (!fieldsSeen.contains(field)) {
            errors.add(
                    new InputError(file, "", "no item has the field test." + field + Spelling.hint(field, fieldsSeen)));
            throw new InputException(errors);
        }
    }

    private Optional<Sample.Omission> add(InputItem item, ItemResult result) {
        if (result.verdict() == Verdict.INVALID) {
            errors.addAll(result.errors());
            return Optional.of(Sample.Omission.INVALID);
        }
        Node.Group fields = item.fields(types.shape(item.type()).orElseThrow(), new Remarks(item.location()));
        Map<String, Node> tests = fields.fields().get(TEST) instanceof Node.Group group ? group.fields() : Map.of();
        fieldsSeen.addAll(tests.keySet());
        if (!where.entrySet().stream()
                .allMatch(condition -> value(tests, condition.getKey())
                        .filter(value -> condition.getValue().stream()
                                .anyMatch(value.text().strip()::equalsIgnoreCase))
                        .isPresent())) {
            return Optional.of(Sample.Omission.NOT_SELECTED);
        }
        return value(tests, test).map(tested -> add(result, tested)).orElse(Optional.of(Sample.Omission.NO_TEST));
    }

    private Optional<Sample.Omission> add(ItemResult result, Node.Scalar written) {
        double tested = Scalars.decimal(written.text().strip()).orElse(0);
        if (tested <= 0) {
            errors.add(new InputError(
                    written.location(),
                    TEST + "." + test,
                    "expected a number above 0, not " + Scalars.quote(written.text())));
            return Optional.of(Sample.Omission.INVALID);
        }
        Optional<Measure.Resistance> least = result.findings().stream()
                .filter(finding -> finding.rule().id().equals(rule.id()))
                .map(Finding::measure)
                .filter(Measure.Resistance.class::isInstance)
                .map(Measure.Resistance.class::cast)
                .min(Comparator.comparingDouble(Measure.Resistance::resistance))
                .filter(measure -> measure.resistance() > 0
                        && measure.unit() != Unit.NONE); // An interaction's 1 is no resistance.
        if (least.isEmpty()) {
            return Optional.of(Sample.Omission.NO_RESISTANCE);
        }
        unit = least.get().unit();
        specimens.add(new Specimen(result.id(), tested, least.get().resistance()));
        return Optional.empty();
    }

    /** An exact spelling goes before another case. */
    private static Optional<Node.Scalar> value(Map<String, Node> tests, String name) {
        return Optional.ofNullable(tests.get(name))
                .or(() -> tests.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .filter(Node.Scalar.class::isInstance)
                .map(Node.Scalar.class::cast)
                .filter(value -> !value.text().isBlank());
    }
}
