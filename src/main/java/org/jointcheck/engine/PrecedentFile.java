package org.jointcheck.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Keeps the precedents of a family from run to run, so that a check of familiar items need not load Drools at all. It
 * holds no finding and no verdict. Nothing needs it: a file that is damaged, or has another key, counts as none.
 *
 * @param key differs for other rules, another build of the program and another Java
 */
record PrecedentFile(Path path, String key, Map<String, FactType> facts) {
    /** More would take longer to read than to decide again. */
    private static final int MOST_STEPS = 10_000;

    record Content(Precedent start, int steps) {}

    Optional<Content> read() {
        // Read to its end, so that the checksum is tested before anything is used.
        try (InputStream file = Files.newInputStream(path);
                InputStream unpacked = new GZIPInputStream(file)) {
            DataInput in = new DataInputStream(new ByteArrayInputStream(unpacked.readAllBytes()));
            return in.readUTF().equals(key) ? Optional.of(tree(in)) : Optional.empty();
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }

    private Content tree(DataInput in) throws IOException {
        Precedent start = new Precedent();
        int steps = -1;
        for (Queue<Precedent> left = new ArrayDeque<>(List.of(start)); !left.isEmpty(); steps++) {
            left.remove().read(in, facts, left);
        }
        return new Content(start, steps);
    }

    /** Of several runs at once, the last has its way. A tree that has grown too large is dropped, to start afresh. */
    void write(Content content) {
        try {
            if (content.steps() > MOST_STEPS) {
                Files.deleteIfExists(path);
            } else {
                replaceWith(bytes(content.start()));
            }
        } catch (IOException notWritable) {
            // The next run asks Drools again.
        }
    }

    private byte[] bytes(Precedent start) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutput out = new DataOutputStream(bytes);
        out.writeUTF(key);
        for (Queue<Precedent> left = new ArrayDeque<>(List.of(start)); !left.isEmpty(); ) {
            left.remove().write(out, left);
        }
        return bytes.toByteArray();
    }

    private void replaceWith(byte[] bytes) throws IOException {
        Path draft = Files.createTempFile(path.toAbsolutePath().getParent(), "draft", "");
        try {
            try (OutputStream file = Files.newOutputStream(draft);
                    OutputStream packed = new GZIPOutputStream(file)) {
                packed.write(bytes);
            }
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
