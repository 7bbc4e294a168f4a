package org.jointcheck.cli;

import java.io.IOException;
import java.util.List;
import org.jointcheck.engine.FactType;
import org.jointcheck.report.Terminal;
import org.jointcheck.report.Terminal.Span;
import org.jointcheck.type.ItemType;
import org.jointcheck.unit.Unit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "facts", description = "List the facts that the rules of a type can match, with their symbols.")
final class RulesFactsCommand extends Subcommand {
    @Mixin
    private final TypeChoice choice = new TypeChoice();

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        ItemType type = choice.among(ruleOptions.load(environment()).types(), this);
        Terminal terminal = environment().terminal();
        for (FactType fact : FactType.with(type.factTypes()).values()) {
            terminal.line(fact.name() + ": " + fact.meaning());
            terminal.table(
                    fact.components().stream().map(RulesFactsCommand::row).toList());
            terminal.line("");
        }
        terminal.line("A symbol with † has a value for each load case. A text serves only in when.");
        terminal.flush();
        return ExitCode.OK;
    }

    private static List<Span> row(FactType.Component component) {
        return List.of(
                Span.plain("  " + component.name() + (component.isPerLoad() ? " †" : "")),
                new Span(unit(component), Terminal.Ink.FAINT),
                Span.plain(component.symbol().value()));
    }

    /** The unit that a formula sees, not the one that a report shows. */
    private static String unit(FactType.Component component) {
        if (!component.isSymbol()) {
            return "text";
        } else if (component.isTruth()) {
            return "truth";
        }
        Unit unit = component.symbol().unit();
        return switch (unit) {
            case FORCE -> "N";
            case MOMENT -> "Nmm";
            case LINE_LOAD -> "N/mm";
            case ROTATION -> "rad";
            case ROTATIONAL_STIFFNESS -> "Nmm/rad";
            default -> unit.symbol();
        };
    }
}
