package org.jointcheck.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.formula.Notation;
import org.jointcheck.input.InputError;
import org.jointcheck.input.Location;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Xml;

/** The result as JUnit XML: a test case an item. One that is accepted or waived is skipped, and an invalid one is an error. */
public final class JunitReport {
    private final CheckResult result;
    private final Writer xml;

    private JunitReport(CheckResult result, Writer xml) {
        this.result = result;
        this.xml = xml;
    }

    public static void write(CheckResult result, OutputStream out) throws IOException {
        Writer xml = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        new JunitReport(result, xml).suite();
        xml.flush();
    }

    private void suite() throws IOException {
        String counts = attribute("name", "jointcheck")
                + attribute("tests", result.items().size() + result.errors().size())
                + attribute("failures", count("failure"))
                + attribute("errors", count("error") + result.errors().size())
                + attribute("skipped", count("skipped"));
        line(0, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        line(0, "<testsuites" + counts + ">");
        line(1, "<testsuite" + counts + ">");
        properties(2, Particular.of(result));
        for (InputError error : result.errors()) {
            line(
                    2,
                    "<testcase" + attribute("classname", "input")
                            + attribute("name", error.location().file()) + ">");
            line(3, "<error" + attribute("type", Verdict.INVALID.key()) + attribute("message", error) + "/>");
            line(2, "</testcase>");
        }
        for (ItemResult item : result.items()) {
            testCase(item);
        }
        line(1, "</testsuite>");
        line(0, "</testsuites>");
    }

    private long count(String outcome) {
        return result.items().stream()
                .filter(item -> outcome(item).equals(outcome))
                .count();
    }

    /** The element that says how a test case ended; empty if it passed. */
    private String outcome(ItemResult item) {
        return switch (item.verdict()) {
            case PASS -> "";
            case INVALID -> "error";
            default -> result.clears(item) ? "skipped" : "failure";
        };
    }

    private void testCase(ItemResult item) throws IOException {
        Location place = item.location();
        line(
                2,
                "<testcase" + attribute("classname", item.type().isEmpty() ? "input" : item.type())
                        + attribute("name", item.id()) + attribute("file", place.file())
                        + attribute("line", place.line()) + ">");
        List<Particular> properties =
                new ArrayList<>(List.of(new Particular("verdict", item.verdict().key())));
        item.governing()
                .ifPresent(finding -> properties.add(new Particular("utilisation", Wording.utilisation(finding))));
        item.governing()
                .flatMap(item::forceSource)
                .ifPresent(source -> properties.add(new Particular("forceSource", source)));
        if (result.since() != null) {
            properties.add(new Particular("since", RevisionWording.sentence(result, item)));
        }
        properties(3, properties);
        String outcome = outcome(item);
        if (!outcome.isEmpty()) {
            boolean skipped = result.clears(item);
            String verdict = item.verdict().key();
            String message = verdict
                    + (skipped ? " (" + Wording.clearance(result, item) + "): " : ": ")
                    + Headline.of(item, Notation.PLAIN);
            element(
                    outcome,
                    (skipped ? "" : attribute("type", verdict)) + attribute("message", message),
                    Stream.concat(item.errors().stream().map(String::valueOf), told(item.obstacles()))
                            .toList());
        }
        List<String> warnings = told(item.findings().stream()
                        .filter(finding -> finding.status() == Status.WARNING)
                        .toList())
                .toList();
        if (!warnings.isEmpty()) {
            element("system-out", "", warnings);
        }
        line(2, "</testcase>");
    }

    private static Stream<String> told(List<Finding> findings) {
        return Alike.among(findings).stream()
                .map(alike -> alike.finding().status().key() + ": " + alike.inFull());
    }

    private void properties(int depth, List<Particular> properties) throws IOException {
        line(depth, "<properties>");
        for (Particular property : properties) {
            line(
                    depth + 1,
                    "<property" + attribute("name", property.name()) + attribute("value", property.value()) + "/>");
        }
        line(depth, "</properties>");
    }

    private void element(String name, String attributes, List<String> lines) throws IOException {
        line(3, "<" + name + attributes + ">" + Xml.escape(String.join("\n", lines)) + "</" + name + ">");
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\""
                + Xml.escape(value.toString())
                        .replace("\n", "&#10;")
                        .replace("\t", "&#9;")
                        .replace("\r", "&#13;") + "\"";
    }

    private void line(int depth, String text) throws IOException {
        xml.append("  ".repeat(depth)).append(text).append('\n');
    }
}
