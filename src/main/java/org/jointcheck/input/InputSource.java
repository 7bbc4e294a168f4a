package org.jointcheck.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An input file, on disk or in memory. It is read more than once, and held whole only to be changed. */
public final class InputSource {
    @FunctionalInterface
    private interface Opener {
        InputStream open() throws IOException;
    }

    private static final int BLOCK = 64 * 1024;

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
        InputSource source = new InputSource(name, file, () -> Files.newInputStream(file));
        if (!Files.exists(file) || Files.isRegularFile(file) || Files.isDirectory(file)) {
            return source;
        }
        try (InputStream pipe = source.open()) {
            return of(name, pipe);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    /** What a stream holds. A stream can be read only once, so its content waits in a temporary file until the program ends. */
    public static InputSource of(String name, InputStream stream) {
        try {
            Path copy = Files.createTempFile("jointcheck", null);
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                long size = 0;
                for (byte[] block = stream.readNBytes(BLOCK); block.length > 0; block = stream.readNBytes(BLOCK)) {
                    size += block.length;
                    if (size > Limits.FILE_BYTES) {
                        throw Limits.fileTooLarge(Location.of(name));
                    }
                    out.write(block);
                }
            }
            return of(name, copy);
        } catch (IOException e) {
            throw new InputException(Location.of(name), "cannot be read: " + e.getMessage());
        }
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

    /** All of it, for a file that is to be changed. */
    public byte[] bytes() {
        try (InputStream in = open()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw unreadable(e);
        }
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
