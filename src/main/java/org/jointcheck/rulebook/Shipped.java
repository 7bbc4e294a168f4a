package org.jointcheck.rulebook;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** The folders that travel with the program, whether it runs from a jar or from a folder of classes. */
public final class Shipped {
    private static final String ROOT = "org/jointcheck/shipped/";

    @FunctionalInterface
    public interface FolderReader<T> {
        T read(Path folder) throws IOException;
    }

    private Shipped() {}

    /** Lets {@code reader} at a folder such as {@code rules}; the path is of no use afterwards. */
    public static <T> T read(String folder, FolderReader<T> reader) {
        try {
            Path code = code();
            if (Files.isDirectory(code)) {
                return reader.read(code.resolve(ROOT + folder));
            }
            try (FileSystem jar = FileSystems.newFileSystem(code)) {
                return reader.read(jar.getPath(ROOT + folder));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Tells this build of the program from any other that has stood in its place. */
    public static String build() {
        File code = code().toFile();
        return code.length() + "@" + code.lastModified();
    }

    private static Path code() {
        try {
            return Path.of(Shipped.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot find the program's own files", e);
        }
    }
}
