package org.jointcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.model.item.FrameModel;
import org.jointcheck.report.JointsReport;
import org.jointcheck.report.Terminal;
import org.jointcheck.starter.ScheduleFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "joints",
        description = "Find the connections of a frame model, and write the schedule of their details.")
final class JointsCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON,
        CSV,
        XLSX
    }

    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "text or json; or csv or xlsx for the schedule. By default what the name of --output says, or else text.")
    private @Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file in place of standard output. A schedule replaces no file.")
    private @Nullable Path output;

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        Environment environment = environment();
        Format chosen = format != null
                ? format
                : OutputFile.formatOf(output, Format.class).orElse(Format.TEXT);
        OutputFile file = target(chosen);
        Rules loaded = ruleOptions.load(environment);
        Job job = JointCheck.with(loaded).readAndPrepare(input.sources(), input.options());
        environment.progress().reached(0, 0); // Takes the count of rows off the screen.
        job.errors().forEach(error -> environment.complain(error.toString()));
        FrameModel model = job.model();
        if (model == null) {
            throw new InputException(
                    Location.of(job.files().get(0).file()),
                    "is no frame model; give the nodes and members of SAF, SAP2000, ETABS or RFEM");
        }
        JointsReport report = new JointsReport(model, job.forces().get(0));
        OutputFile.Content content = switch (chosen) {
            case TEXT -> out -> report.writeText(file == null ? environment.terminal() : new Terminal(out, false));
            case JSON -> report::writeJson;
            case CSV -> new ScheduleFile(model, loaded)::writeCsv;
            case XLSX -> new ScheduleFile(model, loaded)::writeWorkbook;
        };
        if (file == null) {
            content.writeTo(environment.out());
        } else {
            file.write(content);
            if (isSchedule(chosen)) {
                report.writeText(environment.terminal());
            }
        }
        return job.errors().isEmpty() ? ExitCode.OK : ExitCode.BAD_INPUT;
    }

    /** Null for standard output. A schedule that is there already may hold a day's work. */
    private @Nullable OutputFile target(Format chosen) throws IOException {
        if (output != null && !output.toString().equals("-")) {
            return outputs()
                    .add(
                            output,
                            isSchedule(chosen) ? OutputFile.Replaces.NOTHING : OutputFile.Replaces.ANY,
                            input.paths());
        } else if (chosen == Format.XLSX && environment().screen().output()) {
            throw badUsage("xlsx cannot be shown on a terminal; name a file with --output");
        }
        return null;
    }

    private static boolean isSchedule(Format format) {
        return format == Format.CSV || format == Format.XLSX;
    }
}
