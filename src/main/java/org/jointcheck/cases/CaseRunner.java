package org.jointcheck.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jointcheck.CheckOptions;
import org.jointcheck.JointCheck;
import org.jointcheck.engine.RuleText;
import org.jointcheck.input.InputSource;
import org.jointcheck.report.JsonReport;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;

/** Runs reference cases against a set of rules, and keeps track of the rules that they exercise. */
public final class CaseRunner {
    private static final JsonMapper JSON = new JsonMapper();

    private final JointCheck checker;
    private final Set<String> held = new HashSet<>();
    private final Set<String> violated = new HashSet<>();

    public CaseRunner(JointCheck checker) {
        this.checker = checker;
    }

    /** A line for each mismatch; none if the case holds. */
    public List<String> run(ReferenceCase reference) {
        ObjectNode item = reference.item().deepCopy();
        item.putIfAbsent("id", item.textNode("case"));
        CheckOptions options = reference.options().withAnnex(reference.annex()).withAllCases(true);
        ItemResult result = checker.check(List.of(InputSource.of(reference.file(), "[" + item + "]")), options)
                .items()
                .get(0);
        result.assessment()
                .decisions()
                .forEach(decision -> held.add(decision.rule().id()));
        result.findings()
                .forEach(finding -> (finding.status().isWorseThan(Status.PASS) ? violated : held)
                        .add(finding.rule().id()));
        return Expectation.mismatches(reference, asJson(result));
    }

    /** A line for each of the rules that the cases so far have not exercised, or only one way where it has two. */
    public List<String> gaps(List<RuleText> rules) {
        List<String> gaps = new ArrayList<>();
        for (RuleText rule : rules) {
            boolean holds = held.contains(rule.id());
            boolean fails = violated.contains(rule.id());
            if (!holds && !fails && !rule.isAnonymous()) {
                gaps.add(rule.id() + ": in no case");
            } else if (rule.isTwoSided() && holds != fails) {
                gaps.add(rule.id() + (holds ? ": violated in no case" : ": holds in no case"));
            }
        }
        return gaps;
    }

    private static JsonNode asJson(ItemResult result) {
        try (var buffer = new TokenBuffer(JSON, false)) {
            JsonReport.write(result, buffer);
            return JSON.readTree(buffer.asParser());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
