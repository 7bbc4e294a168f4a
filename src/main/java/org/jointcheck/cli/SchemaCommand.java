package org.jointcheck.cli;

import java.io.IOException;
import org.jointcheck.schema.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "schema", description = "Print the JSON Schema of the input or of the result.")
final class SchemaCommand extends Subcommand {
    @Parameters(paramLabel = "WHICH", arity = "0..1", description = "input (the default) or result.")
    private Schema schema = Schema.INPUT;

    @Override
    public Integer call() throws IOException {
        schema.write(environment().out());
        return ExitCode.OK;
    }
}
