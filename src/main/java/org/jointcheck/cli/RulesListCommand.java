package org.jointcheck.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jointcheck.Rules;
import org.jointcheck.engine.RuleText;
import org.jointcheck.report.JsonLayout;
import org.jointcheck.report.Terminal;
import org.jointcheck.report.Terminal.Span;
import org.jointcheck.report.Wording;
import org.jointcheck.result.Authority;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.text.Counts;
import org.jointcheck.text.Keywords;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "list", description = "List the rules.")
final class RulesListCommand extends Subcommand {
    @Option(
            names = "--type",
            paramLabel = "TYPE",
            completionCandidates = TypeNames.class,
            description = "Only the rules that judge this item type, such as rhs-k.")
    private @Nullable String type;

    @Option(
            names = "--source",
            paramLabel = "SOURCE",
            description = "Only the rules whose id starts with this, such as en1993-1-8.")
    private @Nullable String source;

    @Option(
            names = "--authority",
            paramLabel = "KIND",
            description = "standard, withdrawn-standard, recommendation or proposal.")
    private @Nullable String authority;

    @Mixin
    private final FormatOption format = new FormatOption();

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        Rules rules = ruleOptions.load(environment());
        List<RuleInfo> listed = rules.all().stream()
                .filter(ofType(rules).and(ofSource(rules)))
                .map(RuleText::info)
                .filter(ofAuthority())
                .toList();
        switch (format.chosen()) {
            case TEXT -> writeText(listed, rules);
            case JSON -> writeJson(listed, rules);
        }
        return ExitCode.OK;
    }

    private Predicate<RuleText> ofType(Rules rules) {
        if (type == null) {
            return rule -> true;
        }
        Set<String> ids = rules
                .types()
                .named(choice("--type", type, rules.types().names()))
                .stream()
                .flatMap(each -> rules.judging(each).stream())
                .map(RuleText::id)
                .collect(Collectors.toSet());
        return rule -> ids.contains(rule.id());
    }

    private Predicate<RuleText> ofSource(Rules rules) {
        if (source == null) {
            return rule -> true;
        }
        String start = source.toLowerCase(Locale.ROOT);
        if (rules.all().stream().noneMatch(rule -> rule.id().startsWith(start))) {
            throw unknown(
                    "--source",
                    source,
                    rules.all().stream()
                            .map(rule -> rule.info().source())
                            .distinct()
                            .toList());
        }
        return rule -> rule.id().startsWith(start);
    }

    private Predicate<RuleInfo> ofAuthority() {
        if (authority == null) {
            return rule -> true;
        }
        String wanted = choice("--authority", authority, Keywords.all(Authority.class));
        return rule -> rule.authority() != null && rule.authority().key().equals(wanted);
    }

    private void writeText(List<RuleInfo> listed, Rules rules) throws IOException {
        Terminal terminal = environment().terminal();
        terminal.table(listed.stream()
                .map(rule -> List.of(
                        Span.plain(rule.id()),
                        Span.plain(
                                rule.title() + (rules.switchedOffBy(rule.id()).isPresent() ? " (switched off)" : "")),
                        new Span(Wording.citation(rule), Terminal.Ink.FAINT)))
                .toList());
        terminal.line("");
        terminal.line(Counts.of(listed.size(), "rule"));
        terminal.flush();
    }

    private void writeJson(List<RuleInfo> listed, Rules rules) throws IOException {
        JsonLayout.writeDocument(environment().out(), json -> {
            json.writeStartArray();
            for (RuleInfo rule : listed) {
                json.writeStartObject();
                json.writeStringField("id", rule.id());
                json.writeStringField("title", rule.title());
                json.writeStringField("clause", rule.clause());
                json.writeStringField(
                        "authority",
                        rule.authority() == null ? null : rule.authority().key());
                json.writeBooleanField("unverified", rule.unverified());
                json.writeStringField("file", rule.file());
                json.writeNumberField("line", rule.line());
                json.writeBooleanField(
                        "switchedOff", rules.switchedOffBy(rule.id()).isPresent());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }
}
