package org.jointcheck.cli;

import picocli.CommandLine.Command;

@Command(
        name = "rules",
        description = "List, export, vet and test the rules, and see what a change does.",
        subcommands = {
            RulesListCommand.class,
            RulesShowCommand.class,
            RulesFactsCommand.class,
            RulesExportCommand.class,
            RulesCheckCommand.class,
            RulesTestCommand.class,
            RulesImpactCommand.class
        })
final class RulesCommand {}
