package org.jointcheck.web;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jointcheck.CheckOptions;
import org.jointcheck.ReportFormat;
import org.jointcheck.input.Project;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.forces.ForceFormat;
import org.jointcheck.input.table.DecimalMark;
import org.jointcheck.report.pdf.PdfDetail;
import org.jointcheck.result.Acceptance;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Keywords;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/** The options of a request, named like the flags of {@code check}. Any other name is refused: none leads to rules or to a path. */
record Query(Map<String, List<String>> values) {
    private static final List<String> NAMES = List.of(
            "format",
            "annex",
            "item",
            "accept",
            "all-cases",
            "compare",
            "decimal",
            "forces-format",
            "loads",
            "pdf-detail",
            "project",
            "project-number",
            "revision",
            "checked-by",
            "date");

    /** {@code own} are further names, which one route takes. */
    static Query of(Map<String, List<String>> values, List<String> own) {
        for (String name : values.keySet()) {
            if (!NAMES.contains(name) && !own.contains(name)) {
                throw Submission.refusal(name, "unknown parameter" + Spelling.hint(name, NAMES));
            }
        }
        return new Query(values);
    }

    ReportFormat format() {
        return Objects.requireNonNullElse(keyword("format", ReportFormat.class), ReportFormat.JSON);
    }

    PdfDetail pdfDetail(CheckResult result) {
        return Objects.requireNonNullElse(keyword("pdf-detail", PdfDetail.class), PdfDetail.usualFor(result));
    }

    Project project() {
        return new Project(
                text("project"), text("project-number"), text("revision"), text("checked-by"), text("date"), null);
    }

    CheckOptions options() {
        return CheckOptions.DEFAULT
                .withAnnex(text("annex"))
                .withItems(all("item"))
                .withAllCases(flag("all-cases"))
                .withCompare(flag("compare"))
                .withDecimalMark(keyword("decimal", DecimalMark.class))
                .withLoads(all("loads"))
                .withForceFormat(keyword("forces-format", ForceFormat.class));
    }

    Set<Verdict> accepted() {
        try {
            return all("accept").stream()
                    .flatMap(Pattern.compile(",")::splitAsStream)
                    .map(Acceptance::verdict)
                    .collect(Collectors.toSet());
        } catch (IllegalArgumentException e) {
            throw Submission.refusal("accept", String.valueOf(e.getMessage()));
        }
    }

    List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    /** Empty if it is not given. */
    String textOrEmpty(String name) {
        return Objects.requireNonNullElse(text(name), "").strip();
    }

    private @Nullable String text(String name) {
        if (all(name).size() > 1) {
            throw Submission.refusal(name, "is given more than once");
        }
        return all(name).isEmpty() ? null : all(name).get(0);
    }

    private boolean flag(String name) {
        String text = text(name);
        return text != null
                && (text.isEmpty()
                        || Scalars.truth(text)
                                .orElseThrow(() -> Submission.refusal(
                                        name, "expected true or false, not " + Scalars.quote(text))));
    }

    private <E extends Enum<E>> @Nullable E keyword(String name, Class<E> type) {
        String text = text(name);
        return text == null
                ? null
                : Keywords.parse(type, text)
                        .orElseThrow(() -> Submission.refusal(
                                name,
                                "expected one of " + String.join(", ", Keywords.all(type)) + ", not "
                                        + Scalars.quote(text)));
    }
}
