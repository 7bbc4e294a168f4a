package org.jointcheck.web;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.Report;
import org.jointcheck.Rules;
import org.jointcheck.drawing.Figure;
import org.jointcheck.drawing.Mark;
import org.jointcheck.drawing.Svg;
import org.jointcheck.formula.Notation;
import org.jointcheck.report.Alike;
import org.jointcheck.report.Topic;
import org.jointcheck.report.Voice;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Assessment;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Measure;
import org.jointcheck.result.Portrait;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Working;
import org.jointcheck.text.Keywords;
import org.jointcheck.text.Markup;
import org.jointcheck.text.MathText;
import org.jspecify.annotations.Nullable;

/** All that the page shows of one item, worded and rounded here, so that the page holds no engineering. */
record ItemSheet(
        ItemRow row,
        String title,
        List<Drawing> drawings,
        List<Listing> listings,
        List<Section> sections,
        Handles handles) {
    record Drawing(String caption, String svg) {}

    record Listing(String title, List<Pair> pairs) {}

    record Pair(List<Markup.Run> name, String value) {}

    /** {@code columns} name the two figures of each line; none if its lines have no figures. */
    record Section(String title, List<String> columns, List<Line> lines) {}

    record Line(
            String rule,
            String title,
            String context,
            String clause,
            List<String> marks,
            String status,
            String standing,
            List<Markup.Run> actual,
            String bound,
            ItemRow.@Nullable Gauge utilisation,
            List<String> comments,
            List<Equation> steps) {}

    /** The formulas are MathML. */
    record Equation(
            String kind,
            String symbol,
            String formula,
            String numbers,
            String result,
            String premises,
            String meaning,
            String clause) {}

    static ItemSheet of(Report report, ItemResult item, Rules rules, Voice voice) {
        Optional<Portrait> portrait = report.portraits().apply(item);
        List<Drawing> drawings = portrait.map(Portrait::figures).orElse(List.of()).stream()
                .map(figure -> drawing(figure, voice))
                .toList();
        List<Finding> decisions = item.assessment().decisions().stream()
                .filter(decision -> !steps(decision).isEmpty())
                .toList();
        List<Section> sections = Stream.of(
                        section(Topic.CHECKS.title(), List.of("Demand", "Resistance"), Topic.CHECKS.of(item), voice),
                        section(Topic.LIMITS.title(), List.of("Value", "Bound"), Topic.LIMITS.of(item), voice),
                        section(Topic.REMARKS.title(), List.of(), Topic.REMARKS.of(item), voice),
                        section("How the classes and values come about", List.of(), decisions, voice))
                .filter(section -> !section.lines().isEmpty())
                .toList();
        return new ItemSheet(
                ItemRow.of(report.result(), item, voice),
                voice.say(item.basis().title()),
                drawings,
                listings(item, voice),
                sections,
                Handles.of(item, portrait, rules, voice));
    }

    private static Drawing drawing(Figure figure, Voice voice) {
        String title = voice.say(figure.title());
        List<Mark> marks = figure.marks().stream()
                .map(mark -> mark instanceof Mark.Text text
                        ? new Mark.Text(text.at(), voice.label(text.markup()), text.anchor(), text.angle(), text.pen())
                        : mark)
                .toList();
        return new Drawing(title, Svg.of(new Figure(title, figure.scale(), figure.width(), figure.height(), marks)));
    }

    private static List<Listing> listings(ItemResult item, Voice voice) {
        Assessment assessment = item.assessment();
        Stream<Pair> values = assessment.values().entrySet().stream()
                .map(each -> new Pair(
                        Markup.runs(nameOfValue(each.getKey(), voice)),
                        voice.figures(
                                each.getValue().unit().format(each.getValue().value()))));
        Stream<Pair> classes = assessment.classification().entrySet().stream()
                .map(each -> pair(
                        voice.language().term("field", each.getKey()), voice.value(each.getKey(), each.getValue())));
        return Stream.of(
                        new Listing(
                                "Names",
                                item.respellings().stream()
                                        .map(each -> pair(each.field(), voice.say(each.wording())))
                                        .toList()),
                        new Listing(
                                "Assumed",
                                item.assumptions().stream()
                                        .map(each -> pair(voice.subject(each), voice.value(each.field(), each.value())))
                                        .toList()),
                        new Listing(
                                "Classes and values",
                                Stream.concat(classes, values).toList()),
                        new Listing(
                                "Forces from",
                                item.forceSourcesOf(item.findings()).entrySet().stream()
                                        .map(each -> pair(each.getKey(), voice.place(each.getValue())))
                                        .toList()),
                        new Listing(
                                "Scope",
                                item.basis().caveats().stream()
                                        .map(caveat -> pair("", voice.say(caveat)))
                                        .toList()))
                .filter(listing -> !listing.pairs().isEmpty())
                .map(listing -> new Listing(voice.say(listing.title()), listing.pairs()))
                .toList();
    }

    /** Most are symbols; some, such as {@code gap}, are words. */
    private static String nameOfValue(String key, Voice voice) {
        String word = voice.language().term("field", key);
        return word.equals(key) ? Wording.symbol(key) : Markup.literal(word);
    }

    private static Pair pair(String name, String value) {
        return new Pair(Markup.runs(Markup.literal(name)), value);
    }

    private static Section section(String title, List<String> columns, List<Finding> findings, Voice voice) {
        return new Section(
                voice.say(title),
                columns.stream().map(voice::say).toList(),
                Alike.byCalculation(findings, ItemSheet::steps).stream()
                        .map(alike -> line(alike, voice))
                        .toList());
    }

    private static List<Working> steps(Finding finding) {
        return finding.explanation().workings();
    }

    private static Line line(Alike alike, Voice voice) {
        Finding finding = alike.finding();
        RuleInfo rule = finding.rule();
        Measure measure = finding.measure();
        String subject = measure instanceof Measure.Limit && !measure.actual().isEmpty()
                ? finding.explanation().subject(Notation.MARKUP) + " = "
                : "";
        List<String> comments = Stream.of(
                        voice.comment(finding),
                        finding.remedy().isEmpty() ? "" : "→ " + voice.say(finding.remedy()),
                        voice.waiver(finding))
                .filter(comment -> !comment.isEmpty())
                .toList();
        return new Line(
                rule.id(),
                voice.title(rule),
                voice.context(alike),
                voice.language().clause(rule.clause()),
                Wording.marks(rule).stream().map(voice::say).toList(),
                finding.status().key(),
                Wording.standing(finding),
                Markup.runs(voice.figures(subject + measure.actual())),
                voice.bound(measure),
                ItemRow.Gauge.of(finding, voice),
                comments,
                alike.workings(ItemSheet::steps).stream()
                        .map(line -> equation(line, voice))
                        .toList());
    }

    private static Equation equation(Working line, Voice voice) {
        MathMl math = new MathMl(voice.language());
        return new Equation(
                Keywords.of(line.kind()),
                math.of(line.symbol()),
                math.of(line.formula()),
                math.of(line.numbers()),
                voice.figures(line.result()),
                math.of(MathText.joined(line.premises(), MathText.operator("; "))),
                voice.say(line.meaning()),
                (voice.language().clause(line.clause())
                                + (line.unverified() ? " (" + voice.say("unverified") + ")" : ""))
                        .strip());
    }
}
