package org.jointcheck.report;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.input.Assumption;
import org.jointcheck.input.InputError;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Waiver;
import org.jointcheck.text.Counts;
import org.jointcheck.text.Language;

/** What the reports for people say of findings and items, in one language. A user's own text is never translated. */
public record Voice(Language language) {
    public static final Voice ENGLISH = new Voice(Language.ENGLISH);

    private static final String RANGE = "range: ";
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}])(?!kNm|mrad)\\p{L}\\p{Ll}{2}");
    private static final Pattern DECISION = Pattern.compile("(\\p{Ll}\\w*): (\\S+)\\.");
    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+( ?\\S+)?");

    public String say(String english) {
        return language.say(english);
    }

    public String figures(String text) {
        return language.figures(text);
    }

    public String title(RuleInfo rule) {
        return say(rule.title());
    }

    /** Such as {@code Chord face failure (brace1)}. */
    public String title(Finding finding) {
        return title(finding.rule()) + (finding.part() == null ? "" : " (" + part(finding.part()) + ")");
    }

    public String part(String part) {
        String stem = part.replaceFirst("\\d+(-\\d+)?$", "");
        String said = language.term("part", stem);
        if (!said.equals(stem)) {
            return (said + " " + part.substring(stem.length())).strip();
        }
        // Such as column.row2 or row3-reversed.
        List<String> steps = List.of(part.split("[.-]", -1));
        List<String> words = steps.size() > 1 ? steps.stream().map(this::part).toList() : steps;
        return words.equals(steps) ? part : String.join(", ", words);
    }

    /** The parts and the load case, as far as there are any. */
    public String context(Alike alike) {
        return Stream.concat(
                        alike.findings().stream()
                                .map(Finding::part)
                                .filter(Objects::nonNull)
                                .map(this::part),
                        Stream.ofNullable(alike.finding().loadCase()))
                .collect(Collectors.joining(", "));
    }

    public String context(Finding finding) {
        return context(new Alike(List.of(finding)));
    }

    public String marks(List<String> marks) {
        return marks.stream().map(this::say).collect(Collectors.joining(", "));
    }

    /** The clause, and what lessens its weight. */
    public String citation(RuleInfo rule) {
        String marks = marks(Wording.marks(rule));
        return (language.clause(rule.clause()) + (marks.isEmpty() ? "" : " (" + marks + ")")).strip();
    }

    /** The citation and the id of a rule. */
    public String reference(RuleInfo rule) {
        String citation = citation(rule);
        return citation.isEmpty() ? rule.id() : citation + " · " + rule.id();
    }

    public String utilisation(Finding finding) {
        return figures(Wording.utilisation(finding));
    }

    public String utilisation(ItemResult item) {
        return figures(Wording.utilisation(item));
    }

    /** The resistance or the limits. */
    public String bound(Measure measure) {
        if (!(measure instanceof Measure.Limit limit)) {
            return figures(measure.bound());
        }
        // "{} to {}" alone would fit any sentence.
        return limit.min() != null && limit.max() != null
                ? say(RANGE + limit.bound()).replace(RANGE, "")
                : say(limit.bound());
    }

    /** Such as {@code 212.1 kN > 108.9 kN}; empty if the finding has no figures. */
    public String figures(Finding finding, Notation notation) {
        Measure measure = finding.measure();
        if (measure instanceof Measure.Limit && !measure.bound().isEmpty()) {
            String subject = figures(finding.explanation().subject(notation));
            return measure.actual().isEmpty()
                    ? subject + " " + say("must be") + " " + bound(measure)
                    : subject + " = " + figures(measure.actual()) + ", " + say("limit:") + " " + bound(measure);
        }
        String figures = finding.figures(notation);
        return measure instanceof Measure.Resistance && measure.actual().isEmpty() ? say(figures) : figures(figures);
    }

    /** The title, the figures and the comment. */
    public String reason(Finding finding) {
        String figures = figures(finding, Notation.PLAIN);
        String comment = say(finding.comment());
        return title(finding.rule())
                + (figures.isEmpty() ? "" : ": " + figures)
                + (comment.isEmpty() ? "." : ". " + comment);
    }

    /** The reason and the remedy. */
    public String message(Finding finding) {
        return finding.remedy().isEmpty() ? reason(finding) : reason(finding) + " " + say(finding.remedy());
    }

    public String waiver(Waiver waiver) {
        return waiver.by().isEmpty()
                ? say("Waived") + ": " + waiver.reason()
                : say("Waived by") + " " + waiver.by() + ": " + waiver.reason();
    }

    /** The waiver of a finding, with the present figure beside one that is unbound; empty if it has none. */
    public String waiver(Finding finding) {
        Waiver waiver = finding.waiver();
        return waiver == null
                ? ""
                : waiver(waiver)
                        + (waiver.isUnbound() ? " (" + say(WaiverWording.unbound(List.of(finding))) + ")" : "");
    }

    /** A label of a sketch: a dimension, or a text with figures in it. */
    public String label(String markup) {
        boolean hasWords = WORD.matcher(markup.replaceAll("_\\{[^}]*}", "")).find();
        return hasWords ? say(markup) : markup.matches(".*M\\d+ .*") ? markup : figures(markup);
    }

    public String error(InputError error) {
        return place(error.location().toString()) + ": " + (error.field().isEmpty() ? "" : error.field() + ": ")
                + say(error.message());
    }

    /** A file with its line or cell. */
    public String place(String location) {
        return language.place(location);
    }

    /** The value of an assumption or a class: a number, a keyword of the input, or the program's own words. */
    public String value(String field, String value) {
        if (NUMBER.matcher(value).matches()) {
            // A bolt class is a name: 10.9 in every language.
            return field.endsWith("class") ? value : figures(value);
        }
        if (value.contains(" ") && WORD.matcher(value).find()) {
            return say(value);
        }
        // A keyword may read otherwise in one field than in the rest.
        String inField = field + " " + value;
        String said = language.term("value", inField);
        return said.equals(inField) ? language.term("value", value) : said;
    }

    /** The comment of a finding, which may only state a class, as in {@code stiffness: rigid.} */
    public String comment(Finding finding) {
        Matcher decision = DECISION.matcher(finding.comment());
        return decision.matches()
                ? language.term("field", decision.group(1)) + ": " + value(decision.group(1), decision.group(2)) + "."
                : say(finding.comment());
    }

    /** What an assumption is about: the path of a field, which stays, or some words. */
    public String subject(Assumption assumption) {
        String field = assumption.field();
        return field.contains(" ") ? say(field) : language.term("assumed", field);
    }

    public String assumption(Assumption assumption) {
        return subject(assumption) + " = " + value(assumption.field(), assumption.value());
    }

    /** A line about the run. */
    public Particular particular(Particular line) {
        return new Particular(
                say(line.name()), ForceWording.namesLoads(line) ? language.names(line.value()) : say(line.value()));
    }

    /** Such as {@code 9 items: 4 pass, 2 fail}. */
    public String totals(CheckResult result) {
        return say(Counts.of(result.items().size(), "item")) + ": "
                + result.summary().entrySet().stream()
                        .filter(each -> each.getValue() > 0)
                        .map(each -> each.getValue() + " " + say(each.getKey().key()))
                        .collect(Collectors.joining(", "));
    }

    /** What follows the totals about waivers; may be empty. */
    public String waiverTotals(CheckResult result) {
        return Pattern.compile("; ")
                .splitAsStream(WaiverWording.totals(result))
                .map(this::say)
                .collect(Collectors.joining("; "));
    }

    /** What holds for every item of a type, each sentence once and after the types that it is about. */
    public List<String> caveats(CheckResult result) {
        Map<String, Set<String>> types = new LinkedHashMap<>();
        for (ItemResult item : result.items()) {
            item.basis()
                    .caveats()
                    .forEach(caveat -> types.computeIfAbsent(caveat, unused -> new LinkedHashSet<>())
                            .add(item.type()));
        }
        return types.entrySet().stream()
                .map(each -> String.join(", ", each.getValue()) + ": " + say(each.getKey()))
                .toList();
    }
}
