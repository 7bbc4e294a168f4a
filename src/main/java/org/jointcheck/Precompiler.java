package org.jointcheck;

import java.io.IOException;
import java.nio.file.Path;
import org.jointcheck.type.ItemType;

/** A step of the build: compiles the shipped rules into the jar, so that a check need not. */
final class Precompiler {
    private Precompiler() {}

    /** The one argument is the folder of classes that becomes the jar. */
    public static void main(String[] arguments) throws IOException {
        Rules rules = Rules.shipped();
        for (ItemType type : rules.types().all()) {
            rules.precompile(type, Path.of(arguments[0]));
        }
    }
}
