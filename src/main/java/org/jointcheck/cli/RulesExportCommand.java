package org.jointcheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jointcheck.rulebook.RuleFile;
import org.jointcheck.rulebook.RuleFolder;
import org.jointcheck.text.Counts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write the shipped rules into a new folder, to read or to start from.")
final class RulesExportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A folder that is empty or does not exist yet.")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new IOException(folder + ": is not an empty folder, and will not be written over");
        }
        List<RuleFile> files = RuleFolder.shipped().files();
        try {
            for (RuleFile file : files) {
                Path target = folder.resolve(file.path());
                Files.createDirectories(
                        Objects.requireNonNull(target.toAbsolutePath().getParent()));
                Files.writeString(target, file.text(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            throw OutputFile.unwritable(folder, e);
        }
        environment().complain("wrote " + Counts.of(files.size(), "file") + "; use them with --rules " + folder);
        return ExitCode.OK;
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }
}
