package org.jointcheck.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected figures are those of Fleischer 2014, chapter 5, recalculated separately to three decimals. */
class CalibrationTest {
    private static final Path SPECIMENS = Fixtures.example("fleischer-2014-specimens.csv");
    private static final String CHORD_FACE =
            "--rule en1993-1-8/rhs-k-gap/chord-face --test Nu --vrt 0.108 --gamma-m 1.10";

    @TempDir
    Path folder;

    private static Run calibrate(Path file, String flags) {
        return Run.of(Stream.concat(Stream.of("calibrate", file), Arrays.stream(flags.split(" ", -1)))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
  en1993-1-8/rhs-k-gap/chord-face,         --test Nu --vrt 0.108 --gamma-m 1.10,                   15, 0.983, 0.121, 0.762
  fleischer-2014/rhs-k-gap/yield-line,     --test Nu --vrt 0.126 --gamma-m 1.10,                   15, 1.840, 0.240, 1.162
  en1993-1-8/rhs-k-gap/punching-shear,     --test Nmax --where mode=PS --vrt 0.092 --gamma-m 1.25, 10, 0.596, 0.072, 0.442
  fleischer-2014/rhs-k-gap/punching-shear, --test Nmax --where mode=PS --vrt 0.092 --gamma-m 1.25, 10, 1.384, 0.082, 1.013
  """)
    void reproducesThePublishedEvaluation(
            String rule, String flags, int n, double b, double vDelta, double designFactor) {
        Run run = calibrate(SPECIMENS, "--rule " + rule + " " + flags + " --fractile known --format json");

        assertThat(run.exitCode()).isZero();
        assertThat(run.json().get("n").asInt()).isEqualTo(n);
        assertThat(run.json().get("specimens")).hasSize(n);
        assertThat(run.json()
                        .get("leftOut")
                        .valueStream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(41 - n);
        assertThat(run.json().get("b").asDouble()).isCloseTo(b, within(0.0005));
        assertThat(run.json().get("vDelta").asDouble()).isCloseTo(vDelta, within(0.0005));
        assertThat(run.json().get("designFactor").asDouble()).isCloseTo(designFactor, within(0.0005));
    }

    @Test
    void givesThePrintedCharacteristicAndDesignValues() {
        JsonNode result = calibrate(SPECIMENS, CHORD_FACE + " --fractile known --nominal-ratio 1 --format json")
                .json();

        assertThat(result.get("rk").asDouble()).isCloseTo(0.74, within(0.005));
        assertThat(result.get("rd").asDouble()).isCloseTo(0.58, within(0.005));
        assertThat(result.get("designFactor").asDouble()).isCloseTo(0.74 / 1.1, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "UNKNOWN, 4, 2.63, 11.4",
        "UNKNOWN, 15, 1.84, 4.075",
        "KNOWN, 7, 1.755, 3.30",
        "UNKNOWN, 65, 1.685, 3.24",
        "UNKNOWN, 5000, 1.64, 3.04"
    })
    void fractileFactorsAreLinearBetweenTheColumns(Fractile row, int count, double kn, double kdn) {
        FractileFactors factors = FractileFactors.of(Fixtures.RULES.table(FractileFactors.TABLE), row, count);

        assertThat(factors.characteristic()).isCloseTo(kn, within(1e-9));
        assertThat(factors.design()).isCloseTo(kdn, within(1e-9));
    }

    @Test
    void takesTheScatterAsUnknownUnlessTold() {
        assertThat(calibrate(SPECIMENS, CHORD_FACE).prose())
                .contains(
                        "kn 1.840 fractile factor, V unknown",
                        "26 without that test result",
                        "do not support the rule");
    }

    @Test
    void convertsTheUnitOfATestColumn() throws IOException {
        Path inNewtons = Files.writeString(
                folder.resolve("n.csv"), Files.readString(SPECIMENS).replace("test.Nu", "test.Nu [N]"));

        assertThat(calibrate(inNewtons, CHORD_FACE + " --format json")
                        .json()
                        .at("/specimens/0/re")
                        .asDouble())
                .isEqualTo(0.285);
    }

    @Test
    void anUnreadableTestResultIsNamedAndTheOthersStillCount() throws IOException {
        Path faulty = Files.writeString(
                folder.resolve("faulty.csv"), Files.readString(SPECIMENS).replace(",452,285,", ",452,>285,"));

        Run run = calibrate(faulty, CHORD_FACE + " --format json");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("cell AC2", "expected a number above 0");
        assertThat(run.json().get("n").asInt()).isEqualTo(14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  --test Nu       | --test Nult                | no item has the field test.Nult; did you mean Nu?
  --test Nu       | --test Nu --where mod=PS   | no item has the field test.mod; did you mean mode?
  --test Nu       | --test Nu --where mode     | --where takes a field and its values
  --test Nu       | --test Nu --where Nu=285,394,532 | needs at least 4 specimens, and this has 3
  gap/chord-face  | gap/chordface              | did you mean en1993-1-8/rhs-k-gap/chord-face?
  k-gap/chord-face | limits/gap-min            | 15 for which the rule gives no resistance
  --vrt 0.108     | --vrt 10.8                 | --vrt must be
  --gamma-m 1.10  | --gamma-m NaN              | --gamma-m must be
  """)
    void refusesWhatCannotBeCalibrated(String flag, String fault, String message) {
        Run run = calibrate(SPECIMENS, CHORD_FACE.replace(flag, fault));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void plotsEverySpecimen() throws IOException {
        Path plot = folder.resolve("plot.svg");

        calibrate(SPECIMENS, CHORD_FACE + " --fractile known --plot " + plot);

        assertThat(Files.readString(plot)).contains("mean, b = 0.983", "design factor 0.762");
        assertThat(Files.readString(plot).lines().filter(line -> line.startsWith("<circle")))
                .as("15 and the legend's")
                .hasSize(16);
    }
}
