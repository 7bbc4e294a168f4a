package org.jointcheck.cli;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collection;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jointcheck.text.Keywords;
import org.jspecify.annotations.Nullable;

/** A file that is written whole or not at all, and never over an input. */
final class OutputFile {
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Which files that are not empty may be replaced. A flag whose value was forgotten takes the first input in its
     * place, as in {@code check --pdf hall1.xlsx hall2.xlsx}.
     */
    enum Replaces {
        /** Any but the input of some other run. */
        ANY("looks like an input"),
        /** For a file that the command has read, and adds to. */
        ITS_OLD_STATE(""),
        PDF("is not a PDF"),
        SVG("is not an SVG drawing"),
        NOTHING("exists already");

        private final String objection;

        Replaces(String objection) {
            this.objection = objection;
        }
    }

    private static final Pattern PDF_START = Pattern.compile("\\s*%PDF-");
    private static final Pattern SVG_START = Pattern.compile("[^<]{0,3}\\s*(<[?!][^>]*>\\s*)*<svg\\b");
    private static final int START_BYTES = 1024;
    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");
    private static final Set<PosixFilePermission> WRITE_BITS =
            Set.of(PosixFilePermission.OWNER_WRITE, PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE);

    private final Path path;
    private volatile boolean holdsEarlierResult;

    private OutputFile(Path path) {
        this.path = path;
    }

    /**
     * Call this before the work, so that a bad name is told at once.
     *
     * @throws IOException if the path is an input, by whatever name, or a file that must be kept, or cannot be a file
     */
    static OutputFile at(Path path, Replaces replaces, Collection<Path> inputs) throws IOException {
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
                throw file.kept("is an input");
            }
        }
        if (Files.isRegularFile(path)) {
            file.requireReplaceable(replaces);
            file.holdsEarlierResult = Files.size(path) > 0;
        }
        return file;
    }

    private void requireReplaceable(Replaces replaces) throws IOException {
        if (is(STANDARD_INPUT)) {
            throw kept("is an input (standard input)");
        } else if (isReadOnly()) {
            throw kept("is read-only");
        } else if (Files.size(path) > 0 && !holdsWhat(replaces)) {
            throw kept(replaces.objection);
        }
    }

    /** Root may write any file, and anyone may replace one in a folder of their own, so the bits themselves are read. */
    private boolean isReadOnly() throws IOException {
        return !Files.isWritable(path)
                || (path.getFileSystem().supportedFileAttributeViews().contains("posix")
                        && Collections.disjoint(Files.getPosixFilePermissions(path), WRITE_BITS));
    }

    private boolean holdsWhat(Replaces replaces) throws IOException {
        try {
            return switch (replaces) {
                case ANY -> !InputSigns.showIn(path);
                case ITS_OLD_STATE -> true;
                case PDF -> PDF_START.matcher(start()).lookingAt();
                case SVG -> SVG_START.matcher(start()).lookingAt();
                case NOTHING -> false;
            };
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    private String start() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(START_BYTES), StandardCharsets.ISO_8859_1);
        }
    }

    private IOException kept(String why) {
        return new IOException(path + ": " + why + ", and will not be written over");
    }

    Path path() {
        return path;
    }

    /** Whether it still holds what an earlier run wrote. */
    boolean isStale() {
        return holdsEarlierResult;
    }

    /** Whether another name leads to this file, or would once it is written. */
    boolean is(Path other) throws IOException {
        boolean bothExist = Files.exists(path) && Files.exists(other);
        return bothExist ? Files.isSameFile(path, other) : resolved(path).equals(resolved(other));
    }

    void write(Content content) throws IOException {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                fill(
                        new PipeEnd(new FileOutputStream(path.toFile())),
                        content); // A pipe or a device cannot be replaced.
            } else {
                replace(resolved(path), content);
            }
            holdsEarlierResult = false;
        } catch (IOException e) {
            throw unwritable(path, e);
        }
    }

    /** The one of a command's formats that the extension of a name stands for. */
    static <F extends Enum<F>> Optional<F> formatOf(@Nullable Path name, Class<F> formats) {
        String text = name == null ? "" : name.toString();
        return Keywords.parse(formats, text.substring(text.lastIndexOf('.') + 1));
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
            fill(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), content);
            if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(OutputStream file, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(file, 1 << 16)) {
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
