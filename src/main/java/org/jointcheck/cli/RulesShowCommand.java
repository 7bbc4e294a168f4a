package org.jointcheck.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.Rules;
import org.jointcheck.engine.RuleText;
import org.jointcheck.formula.Definition;
import org.jointcheck.report.Terminal;
import org.jointcheck.report.Terminal.Ink;
import org.jointcheck.report.Terminal.Span;
import org.jointcheck.type.ItemType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Print a rule and the named formulas that it uses. The output can be pasted into an overlay.")
final class RulesShowCommand extends Subcommand {
    @Parameters(paramLabel = "ID", description = "The rule's id, as rules list prints it.")
    private String id = "";

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        Rules rules = ruleOptions.load(environment());
        String known = rule(rules, id).id();
        Terminal terminal = environment().terminal();
        rules.types().all().stream()
                .flatMap(type -> rules.judging(type).stream())
                .filter(form -> form.id().equals(known))
                .distinct()
                .forEach(form -> show(terminal, rules, form));
        terminal.flush();
        return ExitCode.OK;
    }

    /** One form of the rule; types with different facts each have their own. */
    private void show(Terminal terminal, Rules rules, RuleText rule) {
        List<ItemType> types = rules.types().all().stream()
                .filter(type -> rules.judging(type).contains(rule))
                .toList();
        comment(
                terminal,
                rule.place() + "; judges "
                        + types.stream().map(ItemType::name).distinct().collect(Collectors.joining(", ")));
        rules.switchedOffBy(id).ifPresent(overlay -> comment(terminal, "Switched off by " + overlay));
        rule.text().lines().forEach(terminal::line);
        types.stream()
                .flatMap(type -> rules.formulasOf(type, id).stream())
                .collect(Collectors.toMap(
                        Definition::place, formula -> formula, (first, same) -> first, LinkedHashMap::new))
                .values()
                .forEach(formula -> show(terminal, formula));
    }

    private static void show(Terminal terminal, Definition formula) {
        Definition.Notes notes = formula.notes();
        terminal.line("");
        comment(
                terminal,
                Stream.of(
                                formula.place().toString(),
                                notes.meaning(),
                                notes.clause(),
                                notes.unverified() ? "unverified" : "")
                        .filter(note -> !note.isEmpty())
                        .collect(Collectors.joining("; ")));
        formula.text().lines().forEach(line -> terminal.line("//   " + line));
    }

    private static void comment(Terminal terminal, String text) {
        terminal.line(new Span("// " + text, Ink.FAINT));
    }
}
