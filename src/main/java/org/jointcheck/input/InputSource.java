package org.jointcheck.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An input file, on disk or in memory. It is read more than once, and never held whole. */
public final class InputSource {
    @FunctionalInterface
    private interface Opener {
        InputStream open() throws IOException;
    }

    private final String name;
    private final @Nullable Path path;
    private final Opener opener;

    private InputSource(String name, @Nullable Path path, Opener opener) {
        this.name = name;
        this.path = path;
        this.opener = opener;
    }

    public static InputSource of(Path file) {
        return of(file.toString(), file);
    }

    /** A file that results and messages call {@code name}. */
    public static InputSource of(String name, Path file) {
        return new InputSource(name, file, () -> Files.newInputStream(file));
    }

    public static InputSource of(String name, byte[] content) {
        byte[] copy = content.clone();
        return new InputSource(name, null, () -> new ByteArrayInputStream(copy));
    }

    public static InputSource of(String name, String content) {
        return of(name, content.getBytes(StandardCharsets.UTF_8));
    }

    public String name() {
        return name;
    }

    public Location location() {
        return Location.of(name);
    }

    /** Empty for a file in memory. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }

    public InputStream open() throws IOException {
        return opener.open();
    }

    /** The error to throw when the file cannot be read. */
    public InputException unreadable(IOException cause) {
        String why = cause instanceof NoSuchFileException
                ? "there is no such file"
                : cause instanceof AccessDeniedException
                        ? "you have no permission to read it"
                        : path != null && Files.isDirectory(path)
                                ? "is a folder, not a file"
                                : "cannot be read: " + cause.getMessage();
        return new InputException(location(), why);
    }
}
