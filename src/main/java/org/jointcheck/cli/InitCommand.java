package org.jointcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.ItemTypes;
import org.jointcheck.family.ItemType;
import org.jointcheck.starter.ProjectWorkbook;
import org.jointcheck.starter.Starter;
import org.jointcheck.text.Keywords;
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

    @Parameters(
            index = "0",
            paramLabel = "TYPE",
            completionCandidates = TypeNames.class,
            description = "One of ${COMPLETION-CANDIDATES}; or project.")
    private String typeName = "";

    @Parameters(
            index = "1..*",
            paramLabel = "TYPE",
            description = "After project: the types that get a sheet; all by default.")
    private List<String> projectTypes = List.of();

    @Option(names = "--code", paramLabel = "CODE", description = "The design basis, for a type that has several.")
    private @Nullable String code;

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
        if (typeName.equalsIgnoreCase(PROJECT)) {
            return project();
        } else if (!projectTypes.isEmpty()) {
            throw badUsage("name one type; for several, use init project");
        }
        String name = choice("the type", typeName, ItemTypes.names());
        Starter starter = starter(name, code);
        Format chosen = format != null ? format : formatOfOutput();
        OutputFile.Content content = switch (chosen) {
            case CSV -> starter::writeCsv;
            case JSON -> starter::writeJson;
            case XLSX -> out -> starter.writeWorkbook(ruleOptions.load(environment()), out);
        };
        return write(content, chosen, name);
    }

    private int project() throws IOException {
        if (code != null
                || (format == null ? output != null && formatOfOutput() != Format.XLSX : format != Format.XLSX)) {
            throw badUsage("a project is a workbook, and takes no --code: init project --output NAME.xlsx");
        }
        Stream<String> names = projectTypes.isEmpty()
                ? ItemTypes.all().stream().map(ItemType::type)
                : projectTypes.stream()
                        .map(name -> ItemTypes.named(choice("the type", name, ItemTypes.names()))
                                .get(0)
                                .type());
        List<Starter> starters =
                names.distinct().map(name -> starter(name, null)).toList();
        return write(
                out -> ProjectWorkbook.write(starters, ruleOptions.load(environment()), out), Format.XLSX, PROJECT);
    }

    private Starter starter(String name, @Nullable String chosenCode) {
        List<String> codes = ItemTypes.named(name).stream().map(ItemType::code).toList();
        return Starter.of(
                ItemTypes.find(name, chosenCode == null ? "" : choice("--code", chosenCode, codes))
                        .orElseThrow(),
                name);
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
        String name = output == null ? "" : output.toString();
        return Keywords.parse(Format.class, name.substring(name.lastIndexOf('.') + 1))
                .orElse(Format.CSV);
    }
}
