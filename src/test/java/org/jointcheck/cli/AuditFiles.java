package org.jointcheck.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.Fixtures;
import org.jointcheck.input.Workbooks;

/** The files of an audit of one K joint, in a test's folder. Its chord face resists 606.62 kN. */
record AuditFiles(Path folder) {
    static final String CHORD_FACE = "en1993-1-8/rhs-k-gap/chord-face";
    static final double RESISTANCE = 606.62;

    /** The joint under brace forces of this size, and each patch merged in. */
    static ObjectNode joint(double force, String... patches) {
        ObjectNode joint = Fixtures.item(Fixtures.K_JOINT, patches);
        if (Stream.of(patches).noneMatch(patch -> patch.contains("loads"))) {
            joint.set("loads", Fixtures.json("[" + load("LC1", force) + "]"));
        }
        return joint;
    }

    static String load(String name, double force) {
        return "{name: '" + name + "', N1: " + -force + ", N2: " + force + ", N0: 0}";
    }

    Path input(String name, JsonNode... items) throws IOException {
        return text(name, List.of(items).toString());
    }

    Path text(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    Path workbook(String name, String... namesAndRows) throws IOException {
        return Files.write(folder.resolve(name), Workbooks.of(namesAndRows).bytes());
    }

    /** The joint as the rows of a sheet. */
    static String rows(double force) {
        return "id|type|gap|weld.type|chord.section|chord.grade|brace1.section|brace1.grade|brace1.theta|brace2.section|brace2.grade|brace2.theta|N1|N2|N0\n"
                + "K1|rhs-k|45|butt|SHS 200x8|S355J2H|SHS 120x5|S355J2H|45|SHS 120x5|S355J2H|45|" + -force + "|" + force
                + "|0";
    }
}
