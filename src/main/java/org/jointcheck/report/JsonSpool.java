package org.jointcheck.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemResult;

/**
 * Holds the JSON of items in a temporary file until the totals, which come before them, are known. Any thread may add an
 * item, in any order; the bytes are those of {@link JsonReport}.
 */
public final class JsonSpool implements Closeable {
    /** An item stands in the list of items, within the result. */
    private static final int LEVELS_ROUND_AN_ITEM = 2;

    private record Extent(long start, int length) {}

    private final JsonFindings findings = new JsonFindings();
    private final FileChannel file;
    private final AtomicLong size = new AtomicLong();
    private final AtomicReferenceArray<Extent> extents;

    public JsonSpool(int items) throws IOException {
        this.extents = new AtomicReferenceArray<>(items);
        try {
            this.file = FileChannel.open(
                    Files.createTempFile("jointcheck", ".json"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw noRoom(e);
        }
    }

    /** Throws an {@link UncheckedIOException} if the disk is full. */
    public void put(int index, ItemResult item) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(32 * 1024);
        try {
            try (JsonGenerator json = JsonLayout.generator(bytes, LEVELS_ROUND_AN_ITEM)) {
                JsonReport.write(item, findings, json);
            }
            long start = size.getAndAdd(bytes.size());
            ByteBuffer buffer = ByteBuffer.wrap(bytes.toByteArray());
            while (buffer.hasRemaining()) {
                file.write(buffer, start + buffer.position());
            }
            extents.set(index, new Extent(start, bytes.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(noRoom(e));
        }
    }

    /** Writes the whole result: its totals from {@code result}, and its items from here. */
    public void write(CheckResult result, OutputStream out) throws IOException {
        JsonReport.write(
                result,
                (index, json) -> {
                    json.writeRawValue(""); // For the comma and the indent.
                    json.flush();
                    out.write(read(extents.get(index)));
                },
                out);
    }

    private byte[] read(Extent extent) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(extent.length());
        while (buffer.hasRemaining()) {
            if (file.read(buffer, extent.start() + buffer.position()) < 0) {
                throw new IOException("the temporary file was cut short");
            }
        }
        return buffer.array();
    }

    private static IOException noRoom(IOException cause) {
        return new IOException(
                "a job of this size needs room in " + System.getProperty("java.io.tmpdir") + " (" + cause.getMessage()
                        + "); name another folder with JOINTCHECK_OPTS=-Djava.io.tmpdir=DIR",
                cause);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
