package org.jointcheck.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.frame.Vector;

/** A model in SAP2000's text, to be restated in ways that must change nothing. */
final class KeyedModel {
    private static final Pattern FIELD = Pattern.compile("(\\w+)=(\"[^\"]*\"|\\S*)");
    private static final String FORCES = "ELEMENT FORCES - FRAMES";
    private static final String FRAMES = "CONNECTIVITY - FRAME";
    private static final String JOINTS = "JOINT COORDINATES";
    private static final String TURNS = "FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL";

    private final Map<String, List<Map<String, String>>> tables = new LinkedHashMap<>();

    KeyedModel(Path file) throws IOException {
        List<Map<String, String>> table = new ArrayList<>();
        for (String line :
                Files.readString(file).replaceAll(" _\\R", " ").lines().toList()) {
            Map<String, String> row = new LinkedHashMap<>();
            FIELD.matcher(line).results().forEach(field -> row.put(field.group(1), field.group(2)));
            if (line.startsWith("TABLE:")) {
                table = new ArrayList<>();
                tables.put(line.split("\"", -1)[1], table);
            } else if (!row.isEmpty()) {
                table.add(row);
            }
        }
    }

    private static double get(Map<String, String> row, String key) {
        return Double.parseDouble(row.get(key));
    }

    private static void change(Map<String, String> row, String keys, DoubleUnaryOperator how) {
        for (String key : keys.split(" ", -1)) {
            row.computeIfPresent(key, (unused, old) -> String.valueOf(how.applyAsDouble(Double.parseDouble(old))));
        }
    }

    private Map<String, String> rowOf(String table, String key, String name) {
        return tables.get(table).stream()
                .filter(row -> name.equals(row.get(key)))
                .findFirst()
                .orElseGet(() -> {
                    tables.get(table).add(new LinkedHashMap<>(Map.of(key, name)));
                    return rowOf(table, key, name);
                });
    }

    private void turn(String frame, DoubleUnaryOperator how) {
        Map<String, String> row = rowOf(TURNS, "Frame", frame);
        row.putIfAbsent("Angle", "0");
        change(row, "Angle", how);
    }

    /** About the vertical. A vertical frame's axis 2 starts from X wherever the model faces, so it needs a turn of its own. */
    void turnAndMove(double degrees, Vector shift) {
        for (Map<String, String> frame : tables.get(FRAMES)) {
            double rise = get(rowOf(JOINTS, "Joint", frame.get("JointJ")), "GlobalZ")
                    - get(rowOf(JOINTS, "Joint", frame.get("JointI")), "GlobalZ");
            if (Math.abs(rise) > get(frame, "Length") - 1e-6) {
                turn(frame.get("Frame"), angle -> angle + Math.signum(rise) * degrees);
            }
        }
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        for (Map<String, String> joint : tables.get(JOINTS)) {
            double x = get(joint, "GlobalX");
            double y = get(joint, "GlobalY");
            change(joint, "GlobalX", unused -> x * cos - y * sin + shift.x());
            change(joint, "GlobalY", unused -> x * sin + y * cos + shift.y());
            change(joint, "GlobalZ", z -> z + shift.z());
        }
    }

    /** Draws about half of the frames from their other end, with axis 2 where it was. */
    void reverseFrames(Random random) {
        for (Map<String, String> frame : tables.get(FRAMES)) {
            if (random.nextBoolean()) {
                reverse(frame.get("Frame"), get(frame, "Length"));
            }
        }
    }

    private void reverse(String name, double length) {
        turn(name, angle -> -angle);
        tables.values().stream()
                .flatMap(List::stream)
                .filter(row -> name.equals(row.get("Frame")))
                .forEach(row -> Stream.of("Joint", "M3")
                        .filter(key -> row.containsKey(key + "I"))
                        .forEach(key -> row.put(key + "I", row.put(key + "J", row.get(key + "I")))));
        List<Map<String, String>> rows = new ArrayList<>(tables.get(FORCES).stream()
                .filter(row -> row.get("Frame").equals(name))
                .toList());
        tables.get(FORCES).removeIf(row -> row.get("Frame").equals(name));
        for (Map<String, String> row : rows) {
            change(row, "Station", station -> length - station);
            change(row, "V2 M2", force -> -force);
        }
        Collections.reverse(rows);
        tables.get(FORCES).addAll(rows);
    }

    /** The rows of one frame and one load stay together, as their order tells the two sides of a node. */
    void shuffle(Random random) {
        List<String> titles = new ArrayList<>(tables.keySet());
        Collections.shuffle(titles, random);
        for (String title : titles) {
            List<List<Map<String, String>>> blocks = new ArrayList<>(tables.remove(title).stream()
                    .collect(Collectors.groupingBy(
                            row -> Stream.of("Frame", "Joint", "OutputCase", "ComboName", "SectionName")
                                    .map(row::get)
                                    .toList(),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values());
            Collections.shuffle(blocks, random);
            tables.put(
                    title, new ArrayList<>(blocks.stream().flatMap(List::stream).toList()));
        }
    }

    /** From kN and m. */
    void toKipAndInch() {
        double inch = 0.0254;
        double kip = 4.4482216152605;
        tables.get("PROGRAM CONTROL").get(0).put("CurrUnits", "\"Kip, in, F\"");
        tables.values().stream().flatMap(List::stream).forEach(row -> {
            change(row, "GlobalX GlobalY GlobalZ Length Station t3 t2 tf tw t2b tfb FilletRadius", m -> m / inch);
            change(row, "Area", m2 -> m2 / inch / inch);
            change(row, "Fy Fu", stress -> stress / kip * inch * inch);
        });
        tables.get(FORCES).forEach(row -> {
            change(row, "P V2 V3", force -> force / kip);
            change(row, "T M2 M3", moment -> moment / kip / inch);
        });
    }

    InputSource file() {
        StringBuilder text = new StringBuilder();
        tables.forEach((title, rows) -> {
            text.append("TABLE:  \"").append(title).append("\"\n");
            rows.forEach(row -> {
                row.forEach((key, value) ->
                        text.append("   ").append(key).append('=').append(value));
                text.append('\n');
            });
        });
        return InputSource.of("hall.s2k", text.toString());
    }
}
