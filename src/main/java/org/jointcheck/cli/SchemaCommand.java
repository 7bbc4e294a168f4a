package org.jointcheck.cli;

import java.io.IOException;
import org.jointcheck.schema.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "schema", description = "Print the JSON Schema of the input or of the result.")
final class SchemaCommand extends Subcommand {
    @Parameters(paramLabel = "WHICH", arity = "0..1", description = "input (the default) or result.")
    private Schema schema = Schema.INPUT;

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        schema.write(ruleOptions.load(environment()).types(), environment().out());
        return ExitCode.OK;
    }
}
