package org.jointcheck.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Times whole processes, through the launcher, on joints made from a seed. Run it from the project's folder:
 * {@code java src/test/java/org/jointcheck/benchmark/Benchmark.java [LAUNCHER]}. With the launcher of another release,
 * the runs alternate between the two.
 */
public final class Benchmark {
    private static final long SEED = 1993;
    private static final int RUNS = 5;
    private static final int RUNS_OF_ONE_JOINT = 21;
    private static final String OWN = "./jointcheck";
    private static final String SMALL_HEAP = "-Xmx192m";
    private static final Path FOLDER = Path.of("target", "benchmark");

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Files.createDirectories(FOLDER);
        List<String> launchers =
                Stream.concat(Stream.of(OWN), Stream.of(arguments)).toList();
        for (String launcher : launchers) {
            seconds(launcher, table(1, 1), "json", ""); // Builds the jar and the class archive, if they are stale.
        }
        System.out.println("To JSON; seconds, as median and range, for " + launchers);
        compare(1, 1, launchers, true);
        compare(1_000, 50, launchers, true);
        compare(10_000, 50, launchers, true);
        compare(1_000, 500, launchers, true);
        System.out.println("The same without precedents from earlier runs");
        compare(1, 1, launchers, false);
        System.out.println("10,000 joints x 50 load cases with " + SMALL_HEAP + "; seconds of one run");
        Path large = table(10_000, 50);
        for (String format : List.of("json", "text", "csv", "xlsx", "junit", "sarif", "pdf")) {
            System.out.printf(Locale.ROOT, "| %s | %.1f |%n", format, seconds(OWN, large, format, SMALL_HEAP));
        }
    }

    private static void compare(int joints, int loadCases, List<String> launchers, boolean keepsPrecedents)
            throws IOException, InterruptedException {
        Path table = table(joints, loadCases);
        int runs = joints == 1 ? RUNS_OF_ONE_JOINT : RUNS;
        double[][] seconds = new double[launchers.size()][runs];
        for (int run = 0; run < runs; run++) {
            if (!keepsPrecedents) {
                forgetPrecedents();
            }
            for (int i = 0; i < launchers.size(); i++) {
                seconds[i][run] = seconds(launchers.get(i), table, "json", "");
            }
        }
        System.out.printf(Locale.ROOT, "| %,d | %d |", joints, loadCases);
        for (double[] each : seconds) {
            Arrays.sort(each);
            System.out.printf(Locale.ROOT, " %.2f (%.2f to %.2f) |", each[runs / 2], each[0], each[runs - 1]);
        }
        System.out.println();
    }

    private static void forgetPrecedents() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of("target", "jointcheck-precedents"))) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }

    private static double seconds(String launcher, Path table, String format, String javaOptions)
            throws IOException, InterruptedException {
        Path result = FOLDER.resolve("result");
        Files.deleteIfExists(result); // To empty a large file takes time that is not the run's.
        ProcessBuilder process = new ProcessBuilder(
                        launcher, "check", table.toString(), "--format", format, "--pdf-detail", "summary")
                .redirectOutput(result.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        process.environment().put("JOINTCHECK_OPTS", javaOptions);
        long start = System.nanoTime();
        if (process.start().waitFor() > 1) {
            throw new IllegalStateException("not every joint of " + table + " got a verdict");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** K gap joints of all kinds: sound, overloaded, thin-walled, and some whose braces do not balance. */
    private static Path table(int joints, int loadCases) throws IOException {
        Random random = new Random(SEED);
        Path file = FOLDER.resolve(joints + "x" + loadCases + ".csv");
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(
                    "id,type,chord.section,chord.grade,brace1.section,brace1.grade,brace1.theta,brace2.section,brace2.grade,brace2.theta,weld.type,gap,load,N1,N2,N0a\n");
            for (int joint = 1; joint <= joints; joint++) {
                int chord = 140 + 20 * random.nextInt(7);
                int brace = 10 * (int) Math.round(chord * (0.05 + 0.02 * random.nextDouble()));
                String member =
                        "SHS " + brace + "x" + (5 + random.nextInt(2)) + ",S355J2H," + (40 + 5 * random.nextInt(3));
                String geometry = "rhs-k,SHS " + chord + "x" + (6 + 2 * random.nextInt(3)) + ",S355J2H," + member + ","
                        + member + ",butt," + (10 + (chord - brace) * 6 / 10);
                for (int load = 1; load <= loadCases; load++) {
                    double force = 2.2 * chord * (2 * random.nextDouble() - 1);
                    out.write(String.format(
                            Locale.ROOT,
                            "K%d,%s,CO%d,%.1f,%.1f,%.1f\n",
                            joint,
                            load == 1 ? geometry : ",".repeat(10),
                            load,
                            force,
                            -force * (0.78 + 0.3 * random.nextDouble()),
                            4.0 * chord * (2 * random.nextDouble() - 1)));
                }
            }
        }
        return file;
    }
}
