package org.jointcheck.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times the check of a large frame model, through the launcher. Run it from the project's folder:
 * {@code java src/test/java/org/jointcheck/benchmark/ModelBenchmark.java}
 *
 * <p>The model is a braced building of 500 or 5,000 members: continuous columns, and simply supported beams under uniform loads.
 * Its forces follow from statics, so every node is in balance.
 */
public final class ModelBenchmark {
    private static final int BAYS = 12;
    private static final int MEMBERS = 5_000;
    private static final int COMBINATIONS = 100;
    private static final int STATIONS = 5;
    private static final int STOREYS = 11;
    private static final double BAY = 6;
    private static final double STOREY = 3.5;

    private static final Path FOLDER = Path.of("target", "benchmark");
    private static final String DETAILS = """
            detail,match.kind,plate.h,plate.b,plate.t,plate.grade,plate.top,bolts.size,bolts.class,bolts.n1,bolts.e1,bolts.p1,bolts.p2,bolts.e2,z,gap,weld.a,beam.restrained,hingeBasis,concrete.fck,grout.t,grout.fck
            FP,beam-*,200,,10,S235,35,M20,8.8,3,40,60,,45,55,10,6,true,standard-detail,,,
            BP,base,600,600,40,S235,,M24,5.6,1,,,160,,,,8,,,30,30,40
            """;

    private record Node(int x, int y, int storey) {
        String name() {
            return "N" + ((storey * (BAYS + 1) + y) * (BAYS + 1) + x);
        }
    }

    private record Member(Node from, Node to) {
        boolean isColumn() {
            return from.storey != to.storey;
        }
    }

    private ModelBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Files.createDirectories(FOLDER);
        Path details = Files.writeString(FOLDER.resolve("details.csv"), DETAILS);
        seconds("--version"); // Builds the jar and the class archive, if they are stale.
        System.out.println("| Members | MB | Seconds to text | Seconds to JSON |");
        for (int count : List.of(MEMBERS / 10, MEMBERS)) {
            Path model = FOLDER.resolve("building.s2k");
            try (BufferedWriter out = Files.newBufferedWriter(model)) {
                write(members().subList(0, count), out);
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %d | %.1f | %.1f |%n",
                    count,
                    Files.size(model) >> 20,
                    seconds("check", model.toString(), details.toString(), "--format", "text"),
                    seconds("check", model.toString(), details.toString(), "--format", "json"));
        }
    }

    private static double seconds(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(Stream.concat(Stream.of("./jointcheck"), Stream.of(arguments))
                        .toList())
                .redirectOutput(FOLDER.resolve("building.out").toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        process.environment().put("JOINTCHECK_OPTS", "-Xmx768m");
        long start = System.nanoTime();
        if (process.start().waitFor() > 1) {
            throw new IllegalStateException("the run failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** Storey by storey, columns before beams; any start of the list can stand. */
    private static List<Member> members() {
        List<Member> members = new ArrayList<>();
        for (int storey = 1; storey <= STOREYS; storey++) {
            int level = storey;
            List<Node> floor = IntStream.range(0, (BAYS + 1) * (BAYS + 1))
                    .mapToObj(i -> new Node(i % (BAYS + 1), i / (BAYS + 1), level))
                    .toList();
            floor.forEach(node -> members.add(new Member(new Node(node.x, node.y, level - 1), node)));
            floor.stream()
                    .filter(node -> node.x > 0)
                    .forEach(node -> members.add(new Member(new Node(node.x - 1, node.y, level), node)));
            floor.stream()
                    .filter(node -> node.y > 0)
                    .forEach(node -> members.add(new Member(new Node(node.x, node.y - 1, level), node)));
        }
        return members;
    }

    private static void write(List<Member> members, Writer out) throws IOException {
        out.write("""
                TABLE:  "PROGRAM CONTROL"
                   ProgramName=SAP2000   CurrUnits="KN, m, C"
                TABLE:  "MATERIAL PROPERTIES 01 - GENERAL"
                   Material=S355   Type=Steel   Grade=S355
                TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
                   SectionName=HEB300   Material=S355
                   SectionName=IPE270   Material=S355
                TABLE:  "FRAME LOADS - DISTRIBUTED"
                   Frame=0   LoadPat=G
                """);
        List<Node> nodes = members.stream()
                .flatMap(member -> Stream.of(member.from, member.to))
                .distinct()
                .toList();
        table(
                out,
                "JOINT COORDINATES",
                nodes.stream()
                        .map(node -> "Joint=" + node.name() + "   GlobalX=" + BAY * node.x + "   GlobalY="
                                + BAY * node.y + "   GlobalZ=" + STOREY * node.storey));
        table(
                out,
                "JOINT RESTRAINT ASSIGNMENTS",
                nodes.stream()
                        .filter(node -> node.storey == 0)
                        .map(node -> "Joint=" + node.name() + "   U1=Yes   U2=Yes   U3=Yes"));
        table(
                out,
                "CONNECTIVITY - FRAME",
                frames(members, member -> "JointI=" + member.from.name() + "   JointJ=" + member.to.name()));
        table(
                out,
                "FRAME SECTION ASSIGNMENTS",
                frames(members, member -> "AnalSect=" + (member.isColumn() ? "HEB300" : "IPE270")));
        table(
                out,
                "FRAME RELEASE ASSIGNMENTS 1 - GENERAL",
                frames(members, member -> member.isColumn() ? "M3I=No   M3J=No" : "M3I=Yes   M3J=Yes"));
        table(out, "ELEMENT FORCES - FRAMES", Stream.empty());
        Map<Node, Integer> beamsAbove = new HashMap<>();
        members.stream()
                .filter(member -> !member.isColumn())
                .flatMap(beam -> Stream.of(beam.from, beam.to))
                .forEach(node -> IntStream.rangeClosed(1, node.storey)
                        .forEach(storey -> beamsAbove.merge(new Node(node.x, node.y, storey), 1, Integer::sum)));
        for (int i = 0; i < members.size(); i++) {
            forces(out, i + 1, members.get(i), beamsAbove.getOrDefault(members.get(i).to, 0));
        }
        out.write("END TABLE DATA\n");
    }

    private static void forces(Writer out, int number, Member member, int beamsAbove) throws IOException {
        for (int combination = 1; combination <= COMBINATIONS; combination++) {
            double load = 8 + 0.0917 * combination;
            for (int station = 0; station < STATIONS; station++) {
                double x = (member.isColumn() ? STOREY : BAY) * station / (STATIONS - 1);
                double beam = member.isColumn() ? 0 : load;
                out.write("   Frame=B" + number + "   Station=" + x + "   OutputCase=ULS" + combination
                        + "   CaseType=Combination   P=" + figure(member.isColumn() ? -beamsAbove * load * BAY / 2 : 0)
                        + "   V2=" + figure(beam * (x - BAY / 2)) + "   V3=1.25E-07   T=-3.5E-08   M2=2.75E-07   M3="
                        + figure(beam * x * (BAY - x) / 2) + "   FrameElem=B" + number + "-1   ElemStation=" + x
                        + "\n");
            }
        }
    }

    private static double figure(double value) {
        return Math.round(value * 1e6) / 1e6;
    }

    private static Stream<String> frames(List<Member> members, Function<Member, String> fields) {
        return IntStream.range(0, members.size())
                .mapToObj(i -> "Frame=B" + (i + 1) + "   " + fields.apply(members.get(i)));
    }

    private static void table(Writer out, String title, Stream<String> rows) throws IOException {
        out.write(
                rows.map(row -> "   " + row + "\n").collect(Collectors.joining("", "TABLE:  \"" + title + "\"\n", "")));
    }
}
