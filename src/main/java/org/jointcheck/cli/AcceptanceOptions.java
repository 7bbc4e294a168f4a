package org.jointcheck.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jointcheck.input.InputSource;
import org.jointcheck.result.Acceptance;
import org.jointcheck.result.Verdict;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags by which the checking engineer lets findings through. */
final class AcceptanceOptions {
    @Option(
            names = "--waivers",
            paramLabel = "FILE",
            description = "Findings accepted on record: JSON, or a table of item, rule, reason, by; may be repeated.")
    private List<Path> waivers = List.of();

    @Option(
            names = "--accept",
            paramLabel = "VERDICT",
            split = ",",
            converter = Acceptable.class,
            description = "Exit with 0 on these verdicts too: needs-approval, incomplete, not-covered, fail.")
    private List<Verdict> verdicts = List.of();

    static final class Acceptable implements CommandLine.ITypeConverter<Verdict> {
        @Override
        public Verdict convert(String keyword) {
            try {
                return Acceptance.verdict(keyword);
            } catch (IllegalArgumentException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        }
    }

    Acceptance read() {
        return Acceptance.read(
                Set.copyOf(verdicts), waivers.stream().map(InputSource::of).toList());
    }

    /** The same with one of the files as it is about to be. */
    Acceptance readWith(Path file, InputSource content) {
        return Acceptance.read(
                Set.copyOf(verdicts),
                waivers.stream()
                        .map(path -> path.equals(file) ? content : InputSource.of(path))
                        .toList());
    }

    List<Path> paths() {
        return waivers;
    }
}
