package org.jointcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jointcheck.Rules;
import org.jointcheck.starter.Starter;
import org.jointcheck.text.Keywords;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "init", description = "Write a filled example of an item type, to start from.")
final class InitCommand extends Subcommand {
    enum Format {
        CSV,
        XLSX,
        JSON
    }

    @Mixin
    private final TypeChoice choice = new TypeChoice();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "csv, xlsx or json; by default that of --output, or else csv.")
    private @Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "A new file to write, in place of standard output.")
    private @Nullable Path output;

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        Rules rules = ruleOptions.load(environment());
        String name = choice.name(rules.types(), this);
        Starter starter = Starter.of(choice.among(rules.types(), this), name);
        Format chosen = format != null ? format : formatOfOutput();
        OutputFile.Content content = switch (chosen) {
            case CSV -> starter::writeCsv;
            case JSON -> starter::writeJson;
            case XLSX -> out -> starter.writeWorkbook(rules, out);
        };
        Path file = output == null
                        && chosen == Format.XLSX
                        && environment().screen().output()
                ? Path.of(name + ".xlsx")
                : output;
        if (file == null) {
            content.writeTo(environment().out());
        } else {
            outputs().add(file, OutputFile.Replaces.NOTHING, List.of()).write(content);
            environment().complain("wrote " + file);
        }
        return ExitCode.OK;
    }

    private Format formatOfOutput() {
        String name = output == null ? "" : output.toString();
        return Keywords.parse(Format.class, name.substring(name.lastIndexOf('.') + 1))
                .orElse(Format.CSV);
    }
}
