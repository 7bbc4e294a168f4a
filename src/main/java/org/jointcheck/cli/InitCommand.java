package org.jointcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.Rules;
import org.jointcheck.starter.ProjectWorkbook;
import org.jointcheck.starter.Starter;
import org.jointcheck.type.ItemType;
import org.jointcheck.type.ItemTypes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Write a filled example of an item type, or a workbook for a project, to start from.")
final class InitCommand extends Subcommand {
    enum Format {
        CSV,
        XLSX,
        JSON
    }

    private static final String PROJECT = "project";

    @Mixin
    private final TypeChoice choice = new TypeChoice();

    @Parameters(
            index = "1..*",
            paramLabel = "MORE",
            description = "After the word project in place of TYPE: the types that get a sheet; all by default.")
    private List<String> projectTypes = List.of();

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
        if (choice.isJust(PROJECT)) {
            return project(rules);
        }
        String name = choice.name(rules.types(), this);
        if (!projectTypes.isEmpty()) {
            throw badUsage("name one type; for several, use init project");
        }
        Starter starter = Starter.of(choice.among(rules.types(), this), name);
        Format chosen = format != null ? format : formatOfOutput();
        OutputFile.Content content = switch (chosen) {
            case CSV -> starter::writeCsv;
            case JSON -> starter::writeJson;
            case XLSX -> out -> starter.writeWorkbook(rules, out);
        };
        return write(content, chosen, name);
    }

    private int project(Rules rules) throws IOException {
        if (format == null ? output != null && formatOfOutput() != Format.XLSX : format != Format.XLSX) {
            throw badUsage("a project is a workbook: init project --output NAME.xlsx");
        }
        ItemTypes types = rules.types();
        Stream<String> names = projectTypes.isEmpty()
                ? types.all().stream()
                        .filter(type -> type.example().isPresent())
                        .map(ItemType::name)
                : projectTypes.stream().map(name -> choice("the type", name, types.names()));
        List<Starter> starters = names.map(name -> types.named(name).get(0))
                .distinct()
                .map(type -> Starter.of(type, type.name()))
                .toList();
        return write(out -> ProjectWorkbook.write(starters, rules, out), Format.XLSX, PROJECT);
    }

    private int write(OutputFile.Content content, Format chosen, String name) throws IOException {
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
        return OutputFile.formatOf(output, Format.class).orElse(Format.CSV);
    }
}
