package org.jointcheck.cli;

import picocli.CommandLine.Command;

@Command(name = "schema", hidden = true)
final class SchemaCommand extends Subcommand {
    @Override
    public Integer call() {
        throw badUsage("schema is not built yet");
    }
}
