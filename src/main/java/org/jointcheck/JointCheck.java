package org.jointcheck;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointcheck.cache.Background;
import org.jointcheck.engine.RunOptions;
import org.jointcheck.engine.Watchdog;
import org.jointcheck.fingerprint.ItemContent;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Respelling;
import org.jointcheck.model.item.ConnectionItem;
import org.jointcheck.model.item.FrameModel;
import org.jointcheck.report.JsonSpool;
import org.jointcheck.result.Acceptance;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Portrait;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.Verdict;
import org.jointcheck.rulebook.AnnexValues;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.type.ItemType;
import org.jspecify.annotations.Nullable;

/**
 * Checks steel joints against a set of rules. One instance serves any number of checks, from any number of threads;
 * keep it, since its first check of each family compiles that family's rules.
 *
 * <pre>{@code
 * CheckResult result = JointCheck.withShippedRules().check(Path.of("truss.csv"));
 * }</pre>
 *
 * <p>An item that cannot be read has the verdict {@code INVALID}. An {@link InputException} means that nothing could be
 * checked, and a {@link RuleException} that the rules are at fault.
 */
public final class JointCheck {
    private static final int BATCH = 200;

    private final Rules rules;

    private JointCheck(Rules rules) {
        this.rules = rules;
    }

    public static JointCheck withShippedRules() {
        return with(Rules.shipped());
    }

    public static JointCheck with(Rules rules) {
        return new JointCheck(rules);
    }

    public Rules rules() {
        return rules;
    }

    /** Checks a JSON file or a joint table. */
    public CheckResult check(Path file) {
        return check(List.of(InputSource.of(file)), CheckOptions.DEFAULT);
    }

    public CheckResult check(List<InputSource> files, CheckOptions options) {
        return check(readAndPrepare(files, options), options);
    }

    /** Reads files without checking them, for a caller that checks the same items more than once. It knows the shipped types only. */
    public static Job read(List<InputSource> files, CheckOptions options) {
        return JobReader.read(files, options, Rules.shipped(), type -> {});
    }

    /** Like {@link #read} with the types of these rules, while another thread compiles the rules that the items will need. */
    public Job readAndPrepare(List<InputSource> files, CheckOptions options) {
        Background.start(rules::prepare);
        return JobReader.read(files, options, rules, name -> {
            List<ItemType> types = rules.types().named(name);
            if (types.size() == 1 && options.items().isEmpty()) {
                Background.start(() -> rules.program(types.get(0)));
            }
        });
    }

    /** For each result of a job, its input and its drawings, made anew on each call; empty for an unknown type. */
    public Function<ItemResult, Optional<Portrait>> portraits(Job job) {
        return new Portraits(rules, job);
    }

    /** The design and the loads of a valid item, read anew when they are asked for. */
    public Supplier<ItemContent> content(InputItem item, ItemResult result) {
        List<Respelling> names = result.respellings();
        return () -> new Fingerprinters(rules.types()).content(item, names);
    }

    public CheckResult check(Job job, CheckOptions options) {
        return check(job, options, (index, item) -> item);
    }

    /**
     * Checks a job too large to hold its findings, and applies the waivers. The items of the result are {@link
     * ItemResult#abridged abridged}; {@link #wholeItems} gives them in full.
     */
    public CheckResult checkAbridged(Job job, CheckOptions options, Acceptance acceptance) {
        return acceptance.applyTo(check(job, options, (index, item) -> item.abridged()), options.items());
    }

    /** The same, leaving each item's JSON in a spool. The result is the one to hand to {@link JsonSpool#write}. */
    public CheckResult checkInto(JsonSpool spool, Job job, CheckOptions options, Acceptance acceptance)
            throws IOException {
        try {
            CheckResult abridged = check(job, options, (index, item) -> {
                spool.put(index, acceptance.applyTo(item));
                return item.abridged();
            });
            return acceptance.applyTo(abridged, options.items());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The results of a job's items in their order, waived. Each pass checks them again, a few at a time. */
    public Iterable<ItemResult> wholeItems(Job job, CheckOptions options, Acceptance acceptance) {
        CheckOptions quiet = options.withProgress(Progress.NONE);
        int total = job.items().size();
        return () -> IntStream.iterate(0, start -> start < total, start -> start + BATCH)
                .mapToObj(start -> job.withItems(job.items().subList(start, Math.min(total, start + BATCH))))
                .flatMap(batch -> check(batch, quiet).items().stream().map(acceptance::applyTo))
                .iterator();
    }

    /** {@code keep} gets each item's index and result, on any thread, and returns what is to be kept of it. */
    CheckResult check(Job job, CheckOptions options, BiFunction<Integer, ItemResult, ItemResult> keep) {
        FrameModel model = job.model();
        AnnexValues annex = annexOf(job);
        Watchdog watchdog = new Watchdog();
        ItemChecker checker =
                new ItemChecker(rules, new RunOptions(annex, options.compare(), options.allCases(), watchdog));
        List<Optional<InputError>> faults = job.models().faults(job.items(), invalidModels(job, checker, watchdog));
        List<ItemResult> items = new Workers(job.items().size(), index -> {
                    InputItem item = job.items().get(index);
                    return keep.apply(
                            index,
                            faults.get(index)
                                    .map(fault -> ItemChecker.invalid(item, Map.of(), List.of(fault)))
                                    .orElseGet(() -> check(item, checker, model)));
                })
                .run(watchdog, options.progress());
        rules.keepPrecedents();
        return new CheckResult(
                new Provenance(
                        Version.TOOL,
                        annex.name(),
                        rules.sha256(),
                        rules.areShipped(),
                        rules.changes(),
                        job.files(),
                        job.forces(),
                        job.overruled(),
                        model == null ? null : model.summary()),
                job.project(),
                items,
                job.errors());
    }

    private static ItemResult check(InputItem item, ItemChecker checker, @Nullable FrameModel model) {
        if (item instanceof ConnectionItem connection) {
            return connection.check(checker::check);
        }
        ItemResult result = checker.check(item);
        return model == null ? result : model.withObjections(result, checker::check);
    }

    private AnnexValues annexOf(Job job) {
        try {
            return rules.annex(job.annex());
        } catch (InputException unknown) {
            throw job.namedAnnexes().stream()
                    .filter(named -> named.text().equals(job.annex()))
                    .findFirst()
                    .map(named -> new InputException(named.location(), String.valueOf(unknown.getMessage())))
                    .orElse(unknown);
        }
    }

    /** Only its own check tells whether an item that others are like is invalid. */
    private static Set<String> invalidModels(Job job, ItemChecker checker, Watchdog watchdog) {
        List<InputItem> models = job.models().behind(job.items());
        return new Workers(
                        models.size(), index -> checker.check(models.get(index)).abridged())
                .run(watchdog, Progress.NONE).stream()
                        .filter(model -> model.verdict() == Verdict.INVALID)
                        .map(ItemResult::id)
                        .collect(Collectors.toSet());
    }
}
