package org.jointcheck.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.UUID;

/** A file that is written whole or not at all, and never over an input. */
final class OutputFile {
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path path;

    private OutputFile(Path path) {
        this.path = path;
    }

    /**
     * Call this before the work, so that a bad name is told at once.
     *
     * @throws IOException if the path is an input, by whatever name, or cannot be a file
     */
    static OutputFile at(Path path, Collection<Path> inputs) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException(path + ": is a folder, not a file");
        }
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw new IOException(path + ": its folder does not exist");
        }
        OutputFile file = new OutputFile(path);
        for (Path input : inputs) {
            if (file.is(input)) {
                throw new IOException(path + ": is an input, and will not be written over");
            }
        }
        return file;
    }

    /** Whether another name leads to this file, or would once it is written. */
    boolean is(Path other) throws IOException {
        boolean bothExist = Files.exists(path) && Files.exists(other);
        return bothExist ? Files.isSameFile(path, other) : resolved(path).equals(resolved(other));
    }

    void write(Content content) throws IOException {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                fill(path, content, StandardOpenOption.WRITE); // A pipe or a device cannot be replaced.
            } else {
                replace(resolved(path), content);
            }
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    /** The error to throw when a file or folder cannot be written. */
    static IOException unwritable(Path path, IOException e) {
        String why = e instanceof AccessDeniedException
                ? "you have no permission, or another program has it open"
                : e instanceof FileSystemException fault && fault.getReason() != null
                        ? fault.getReason()
                        : e.getMessage();
        return new IOException(path + ": cannot be written: " + why, e);
    }

    private static void replace(Path target, Content content) throws IOException {
        Path draft = target.resolveSibling(".jointcheck-" + UUID.randomUUID() + ".tmp");
        draft.toFile().deleteOnExit(); // For Ctrl-C.
        try {
            fill(draft, content, StandardOpenOption.CREATE_NEW);
            if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Content content, StandardOpenOption how) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, how), 1 << 16)) {
            content.writeTo(out);
        }
    }

    private static Path resolved(Path name) throws IOException {
        Path absolute = name.toAbsolutePath();
        Path folder = absolute.getParent();
        if (Files.isRegularFile(absolute)) {
            return absolute.toRealPath();
        }
        return folder != null && Files.isDirectory(folder)
                ? folder.toRealPath().resolve(absolute.getFileName())
                : absolute;
    }
}
