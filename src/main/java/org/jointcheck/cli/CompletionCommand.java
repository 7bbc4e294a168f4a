package org.jointcheck.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jointcheck.text.Keywords;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print tab completion for bash and zsh. Use it with: source <(jointcheck completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() throws IOException {
        spellKeywordsInLowerCase(root());
        environment().out().write(AutoComplete.bash("jointcheck", root()).getBytes(StandardCharsets.UTF_8));
        return ExitCode.OK;
    }

    private static void spellKeywordsInLowerCase(CommandLine command) {
        CommandLine.Model.CommandSpec spec = command.getCommandSpec();
        for (CommandLine.Model.OptionSpec option : List.copyOf(spec.options())) {
            if (option.type().isEnum()) {

                spec.remove(option)
                        .addOption(option.toBuilder()
                                .completionCandidates(Keywords.all(option.type()))
                                .build());
            }
        }
        command.getSubcommands().values().forEach(CompletionCommand::spellKeywordsInLowerCase);
    }
}
