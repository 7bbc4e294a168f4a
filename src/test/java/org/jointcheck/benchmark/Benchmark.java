package org.jointcheck.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/**
 * Times whole processes, through the launcher, on joints made from a seed. Run it from the project's folder:
 * {@code java src/test/java/org/jointcheck/benchmark/Benchmark.java}
 */
public final class Benchmark {
    private static final long SEED = 1993;
    private static final int RUNS = 5;
    private static final int HEAP = 512;
    private static final List<Integer> HEAPS = List.of(32, 48, 64, 96, 128, 192, 256, 384, HEAP);
    private static final Path FOLDER = Path.of("target", "benchmark");

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Files.createDirectories(FOLDER);
        seconds(table(1, 1), HEAP); // Builds the jar and the class archive, if they are stale.
        System.out.println("| Joints | Load cases | Output | Seconds, median of " + RUNS
                + " | Range | Joint load cases a second | Smallest heap |");
        System.out.println("| ---: | ---: | --- | ---: | ---: | ---: | ---: |");
        measure(1, 1, "JSON");
        measure(1_000, 50, "JSON");
        measure(10_000, 50, "JSON");
        measure(1_000, 500, "JSON");
        measure(1_000, 50, "PDF", "--pdf", FOLDER.resolve("report.pdf").toString(), "--pdf-detail", "governing");
    }

    private static void measure(int joints, int loadCases, String output, String... flags)
            throws IOException, InterruptedException {
        Path table = table(joints, loadCases);
        double[] seconds = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            seconds[i] = seconds(table, HEAP, flags)
                    .orElseThrow(() -> new IllegalStateException("the run failed; see " + FOLDER));
        }
        Arrays.sort(seconds);
        int smallest = HEAPS.size() - 1;
        while (smallest > 0 && seconds(table, HEAPS.get(smallest - 1), flags).isPresent()) {
            smallest--;
        }
        System.out.printf(
                Locale.ROOT,
                "| %,d | %d | %s | %.1f | %.1f to %.1f | %,.0f | %d MB |%n",
                joints,
                loadCases,
                output,
                seconds[RUNS / 2],
                seconds[0],
                seconds[RUNS - 1],
                joints * loadCases / seconds[RUNS / 2],
                HEAPS.get(smallest));
    }

    /** Empty unless every joint got a verdict. */
    private static OptionalDouble seconds(Path table, int heap, String... flags)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./jointcheck", "check", table.toString(), "--format", "json"));
        command.addAll(List.of(flags));
        ProcessBuilder process = new ProcessBuilder(command)
                .redirectOutput(FOLDER.resolve("result.json").toFile())
                .redirectError(FOLDER.resolve("messages.txt").toFile());
        process.environment().put("JOINTCHECK_OPTS", "-Xmx" + heap + "m");
        long start = System.nanoTime();
        Process run = process.start();
        if (!run.waitFor(1, TimeUnit.MINUTES)) {
            run.destroyForcibly().waitFor();
        }
        return run.exitValue() <= 1 ? OptionalDouble.of((System.nanoTime() - start) / 1e9) : OptionalDouble.empty();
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
