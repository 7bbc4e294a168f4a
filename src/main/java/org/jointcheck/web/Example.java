package org.jointcheck.web;

import java.nio.file.Files;
import java.util.List;
import org.jointcheck.input.InputSource;
import org.jointcheck.rulebook.Shipped;

/** Shipped files that the page opens with one click. */
record Example(String title, String description, Bundle files) {
    static List<Example> shipped() {
        return List.of(
                new Example(
                        "Roof truss with faults",
                        "Nine hollow-section joints, and what their designer claims.",
                        new Bundle(file("roof-truss-audit.csv"), List.of(), List.of(), null)),
                new Example(
                        "Joints and a force table",
                        "A sound truss, with member forces from a frame program.",
                        new Bundle(file("roof-truss-joints.csv"), file("roof-truss-forces.csv"), List.of(), null)),
                new Example(
                        "Approvals on record",
                        "The faulty truss again, with waivers for two joints.",
                        new Bundle(file("roof-truss-audit.csv"), List.of(), file("roof-truss-waivers.csv"), null)),
                new Example(
                        "Hall from a frame model",
                        "180 connections found in a SAF file, and checked with 19 typical details.",
                        new Bundle(
                                List.of(
                                        file("hall.xlsx").get(0),
                                        file("hall-details.csv").get(0)),
                                List.of(),
                                List.of(),
                                null)),
                new Example(
                        "Box column",
                        "A member under compression and bending, read three ways.",
                        new Bundle(file("box-column-audit.json"), List.of(), List.of(), null)));
    }

    private static List<InputSource> file(String name) {
        byte[] content = Shipped.read("fixtures/examples", folder -> Files.readAllBytes(folder.resolve(name)));
        return List.of(InputSource.of(name, content));
    }
}
