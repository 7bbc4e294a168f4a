package org.jointcheck.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointcheck.JointCheck;
import org.jointcheck.Rules;
import org.jointcheck.calibrate.Calibration;
import org.jointcheck.calibrate.CalibrationPlot;
import org.jointcheck.calibrate.CalibrationReport;
import org.jointcheck.calibrate.Fractile;
import org.jointcheck.calibrate.Sample;
import org.jointcheck.calibrate.Sampler;
import org.jointcheck.drawing.Svg;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "calibrate", description = "Evaluate a resistance rule against test results, by EN 1990 Annex D.")
final class CalibrateCommand extends Subcommand {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--rule", required = true, paramLabel = "ID", description = "The rule.")
    private String ruleId = "";

    @Option(
            names = "--test",
            required = true,
            paramLabel = "FIELD",
            description = "The tested resistance: Nu means the field test.Nu.")
    private String test = "";

    @Option(
            names = "--vrt",
            required = true,
            paramLabel = "V",
            description = "Coefficient of variation of the rule's value, from that of its variables.")
    private double vrt;

    @Option(names = "--gamma-m", required = true, paramLabel = "FACTOR", description = "The partial factor.")
    private double gammaM;

    @Option(
            names = "--where",
            paramLabel = "FIELD=A,B",
            description = "Only items whose test.FIELD has one of these values; may be repeated.")
    private List<String> where = List.of();

    @Option(
            names = "--fractile",
            paramLabel = "ROW",
            description = "unknown (the default) or known: whether the scatter is known beforehand.")
    private Fractile fractile = Fractile.UNKNOWN;

    @Option(
            names = "--nominal-ratio",
            paramLabel = "RATIO",
            description = "Nominal over mean yield strength, in place of that of the rule files.")
    private @Nullable Double nominalRatio;

    @Mixin
    private final FormatOption format = new FormatOption();

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw the tests over the rule's values, as SVG.")
    private @Nullable Path plot;

    @Mixin
    private final RuleOptions ruleOptions = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        Calibration.Settings settings = settings();
        OutputFile plotFile = plot == null ? null : outputs().add(plot, OutputFile.Replaces.SVG, input.paths());
        Environment environment = environment();
        Rules rules = ruleOptions.load(environment);
        JointCheck checker = JointCheck.with(rules);
        Sample sample = Sampler.sample(
                checker,
                checker.readAndPrepare(input.sources(), input.options()),
                rule(rules, ruleId).info(),
                field(test),
                conditions());
        Calibration calibration = Calibration.of(sample, settings, rules);
        sample.errors().forEach(error -> environment.complain(error.toString()));
        switch (format.chosen()) {
            case TEXT -> CalibrationReport.writeText(calibration, environment.terminal());
            case JSON -> CalibrationReport.writeJson(calibration, environment.out());
        }
        if (plotFile != null) {
            plotFile.write(
                    out -> out.write(Svg.of(CalibrationPlot.of(calibration)).getBytes(StandardCharsets.UTF_8)));
        }
        return sample.errors().isEmpty() ? ExitCode.OK : ExitCode.BAD_INPUT;
    }

    private Calibration.Settings settings() {
        if (!(vrt >= 0 && vrt < 1)) {
            throw badUsage("--vrt must be at least 0 and below 1, such as 0.108");
        }
        requirePositive("--gamma-m", gammaM);
        if (nominalRatio != null) {
            requirePositive("--nominal-ratio", nominalRatio);
        }
        return new Calibration.Settings(vrt, gammaM, fractile, nominalRatio);
    }

    private void requirePositive(String flag, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw badUsage(flag + " must be a number above 0");
        }
    }

    private Map<String, List<String>> conditions() {
        Map<String, List<String>> conditions = new LinkedHashMap<>();
        for (String condition : where) {
            String[] sides = condition.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
                throw badUsage("--where takes a field and its values, such as mode=EW,CB");
            }
            if (conditions.put(
                            field(sides[0]),
                            Arrays.stream(sides[1].split(",", -1))
                                    .map(String::strip)
                                    .toList())
                    != null) {
                throw badUsage(
                        "--where names " + sides[0] + " twice; give its values together, with commas between them");
            }
        }
        return conditions;
    }

    private static String field(String name) {
        return name.strip().replaceFirst("^test\\.", "");
    }
}
