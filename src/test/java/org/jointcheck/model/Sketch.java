package org.jointcheck.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.input.json.ItemJson;
import org.jointcheck.model.item.ConnectionItem;
import org.jointcheck.model.item.FrameModel;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;

/** A small frame in SAP2000's text, in kN and m. Its members are named after their two nodes, whose names are letters. */
final class Sketch {
    private final Map<String, List<String>> tables = new LinkedHashMap<>();
    private final Map<Character, Vector> nodes = new HashMap<>();
    private final Map<String, String> forces = new LinkedHashMap<>();
    private final Set<String> sections = new HashSet<>();

    Sketch() {
        row("PROGRAM CONTROL", "ProgramName=SAP2000 CurrUnits=\"KN, m, C\"");
        row("MATERIAL PROPERTIES 01 - GENERAL", "Material=S355 Type=Steel");
        row("MATERIAL PROPERTIES 01 - GENERAL", "Material=S235 Type=Steel");
        row("MATERIAL PROPERTIES 01 - GENERAL", "Material=C30 Type=Concrete");
    }

    /** Such as {@code A 0 0 0, B 0 0 4}. */
    static Sketch of(String nodes) {
        Sketch sketch = new Sketch();
        for (String node : nodes.split(", ", -1)) {
            String[] p = node.split(" ", -1);
            sketch.nodes.put(
                    p[0].charAt(0),
                    new Vector(Double.parseDouble(p[1]), Double.parseDouble(p[2]), Double.parseDouble(p[3])));
            sketch.row(
                    "JOINT COORDINATES",
                    "Joint=" + p[0] + " GlobalX=" + p[1] + " GlobalY=" + p[2] + " GlobalZ=" + p[3]);
        }
        return sketch;
    }

    Sketch row(String table, String row) {
        tables.computeIfAbsent(table, unused -> new ArrayList<>()).add(row);
        return this;
    }

    Sketch members(String section, String names) {
        return members(section, "S355", names);
    }

    Sketch members(String section, String material, String names) {
        if (sections.add(section)) {
            row("FRAME SECTION PROPERTIES 01 - GENERAL", "SectionName=\"" + section + "\" Material=S355");
        }
        for (String name : names.split(" ", -1)) {
            row("CONNECTIVITY - FRAME", "Frame=" + name + " JointI=" + name.charAt(0) + " JointJ=" + name.charAt(1));
            row("FRAME SECTION ASSIGNMENTS", "Frame=" + name + " AnalSect=\"" + section + "\" MatProp=" + material);
            forces.put(name, "P=0 V2=0 M3=0");
        }
        return this;
    }

    Sketch hinged(String member) {
        return row("FRAME RELEASE ASSIGNMENTS 1 - GENERAL", "Frame=" + member + " M3I=Yes M3J=Yes");
    }

    Sketch turned(String member, double degrees) {
        return row("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL", "Frame=" + member + " Angle=" + degrees);
    }

    Sketch pinned(String node) {
        return row("JOINT RESTRAINT ASSIGNMENTS", "Joint=" + node + " U1=Yes U2=Yes U3=Yes");
    }

    /** The same at both ends, in SAP2000's signs: a negative M3 is hogging. */
    Sketch loaded(String member, double p, double v2, double m3) {
        forces.put(member, "P=" + p + " V2=" + v2 + " M3=" + m3);
        return this;
    }

    InputSource file() {
        StringBuilder text = new StringBuilder();
        tables.forEach(
                (title, rows) -> text.append("TABLE:  \"" + title + "\"\n   " + String.join("\n   ", rows) + "\n"));
        text.append("TABLE:  \"ELEMENT FORCES - FRAMES\"\n");
        forces.forEach((name, given) -> {
            double length =
                    nodes.get(name.charAt(1)).minus(nodes.get(name.charAt(0))).length();
            for (double station : List.of(0.0, length)) {
                text.append("   Frame=" + name + " Station=" + station
                        + " OutputCase=ULS CaseType=Combination V3=0 T=0 M2=0 " + given + "\n");
            }
        });
        return InputSource.of("frame.s2k", text.toString());
    }

    private List<InputSource> files(String details) {
        return details.isEmpty() ? List.of(file()) : List.of(file(), InputSource.of("details.csv", details));
    }

    FrameModel model(String details) {
        return Objects.requireNonNull(Fixtures.CHECKER
                .readAndPrepare(files(details), CheckOptions.DEFAULT)
                .model());
    }

    /** Each as its id, its kind and its type. */
    List<String> connections() {
        return model("").connections().stream()
                .map(item -> (item.id() + " " + item.site().connection().kind().key() + " " + item.type()).strip())
                .toList();
    }

    JsonNode item(String id, String details) {
        ConnectionItem item = model(details).connections().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        return ItemJson.of(item, item.shape());
    }

    CheckResult check(String details) {
        return Fixtures.CHECKER.check(files(details), CheckOptions.DEFAULT);
    }

    /** Each of an item's findings about its model, as its rule's last word and its status. */
    List<String> findings(String id, String details) {
        ItemResult item = check(details).item(id).orElseThrow();
        assertThat(item.errors()).isEmpty();
        return item.findings().stream()
                .filter(finding -> finding.rule().id().matches("jointcheck/(model/.*|rhs/load-pattern)"))
                .map(finding -> finding.rule().id().replaceFirst(".*/", "") + " "
                        + finding.status().key())
                .toList();
    }
}
