package org.jointcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "serve", hidden = true)
final class ServeCommand extends Subcommand {
    @Override
    public Integer call() {
        throw badUsage("serve is not built yet");
    }
}
