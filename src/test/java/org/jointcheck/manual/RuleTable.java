package org.jointcheck.manual;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jointcheck.Fixtures;
import org.jointcheck.Rules;
import org.jointcheck.engine.RuleText;
import org.jointcheck.report.Wording;
import org.jointcheck.result.RuleInfo;

/** The manual's list of rules, made from their metadata. */
final class RuleTable {
    private RuleTable() {}

    static String of(Rules rules) {
        Map<String, Set<String>> types = new HashMap<>();
        Fixtures.RULES
                .types()
                .all()
                .forEach(type -> rules.judging(type)
                        .forEach(rule -> types.computeIfAbsent(rule.id(), unused -> new LinkedHashSet<>())
                                .add(type.name())));
        StringBuilder page = new StringBuilder();
        rules.all().stream()
                .map(RuleText::info)
                .collect(Collectors.groupingBy(RuleInfo::source, TreeMap::new, Collectors.toList()))
                .forEach((source, ofSource) -> {
                    page.append("\n## ")
                            .append(source)
                            .append("\n\n| Rule | Title | Clause | Types |\n| --- | --- | --- | --- |\n");
                    ofSource.forEach(rule -> page.append(Markdown.row(
                            "[`" + rule.id() + "`](../" + rule.file() + ")",
                            rule.title(),
                            Wording.citation(rule),
                            String.join(", ", types.get(rule.id())))));
                });
        return page.append('\n').toString();
    }
}
