package org.jointcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jointcheck.report.Voice;

/** The files that one run is to write. */
final class Outputs {
    private final List<OutputFile> files = new CopyOnWriteArrayList<>();

    /** See {@link OutputFile#at}. */
    OutputFile add(Path path, OutputFile.Replaces replaces, Collection<Path> inputs) throws IOException {
        OutputFile file = OutputFile.at(path, replaces, inputs);
        files.add(file);
        return file;
    }

    /** A run that stops early leaves the reports of an earlier one in place, and those may say pass. */
    synchronized void warnOfStale(Environment environment, Voice voice) {
        for (OutputFile file : files) {
            if (file.isStale()) {
                environment.complain(file.path() + ": "
                        + voice.say("is stale: it is from an earlier run, and says nothing about this input"));
            }
        }
        files.clear();
    }
}
