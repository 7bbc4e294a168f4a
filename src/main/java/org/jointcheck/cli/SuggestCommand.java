package org.jointcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "suggest", hidden = true)
final class SuggestCommand extends Subcommand {
    @Override
    public Integer call() {
        throw badUsage("suggest is not built yet");
    }
}
