package org.jointcheck.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.rulebook.Shipped;

/** Finds reference cases. */
public final class CaseFiles {
    private CaseFiles() {}

    /** The cases that travel in the jar. */
    public static List<ReferenceCase> shipped() {
        return Shipped.read("fixtures/cases", folder -> {
            List<ReferenceCase> cases = new ArrayList<>();
            for (Path file : filesIn(folder)) {
                cases.addAll(
                        ReferenceCase.readAll(InputSource.of(file.getFileName().toString(), file)));
            }
            return cases;
        });
    }

    /** The cases of files, and of the JSON files in folders. */
    public static List<ReferenceCase> at(List<Path> paths) throws IOException {
        List<ReferenceCase> cases = new ArrayList<>();
        for (Path path : paths) {
            for (Path file : Files.isDirectory(path) ? filesIn(path) : List.of(path)) {
                cases.addAll(ReferenceCase.readAll(InputSource.of(file)));
            }
        }
        return cases;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InputException(Location.of(folder.toString()), "holds no .json file of cases");
            }
            return files;
        }
    }
}
