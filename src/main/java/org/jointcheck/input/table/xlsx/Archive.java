package org.jointcheck.input.table.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Limits;
import org.jointcheck.input.Location;

/** The zip file that holds the parts of a workbook. */
final class Archive implements Closeable {

    /** A character takes at most ten bytes in XML. */
    private static final int MOST_TEXT_BYTES = 10 * Limits.FIELD_CHARACTERS;

    /** A sheet of real numbers packs to about a tenth; one that packs far better is no model's results. */
    private static final int MOST_RATIO = 40;

    private static final byte[] MERGE_TAG = "mergeCell".getBytes(StandardCharsets.US_ASCII);

    private final ZipFile zip;
    private final Location file;
    private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<ZipArchiveEntry> withMerges = new HashSet<>();
    private final byte[] block = new byte[64 * 1024];
    private long unpacked;
    private long mostUnpacked;

    Archive(InputSource source) throws IOException {
        ZipFile.Builder builder = ZipFile.builder();
        if (source.path().isPresent()) {
            builder.setPath(source.path().get());
        } else {
            try (InputStream in = source.open()) {
                builder.setByteArray(in.readAllBytes());
            }
        }
        this.zip = builder.get();
        this.file = source.location();
        Collections.list(zip.getEntries())
                .forEach(entry -> parts.put(entry.getName().replace('\\', '/').replaceFirst("^/", ""), entry));
    }

    /** Unpacks every part without keeping it, because the sizes that a zip file states need not be true. */
    void survey() throws IOException {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        long packed =
                entries.stream().mapToLong(ZipArchiveEntry::getCompressedSize).sum();
        mostUnpacked = Math.max(Limits.FILE_BYTES, Math.min(Limits.MODEL_BYTES, MOST_RATIO * packed));
        if (entries.stream().mapToLong(ZipArchiveEntry::getSize).sum() > mostUnpacked) {
            throw tooLarge();
        }
        for (ZipArchiveEntry entry : entries) {

            try (InputStream in = zip.getInputStream(entry)) {
                survey(entry, in);
            }
        }
    }

    private void survey(ZipArchiveEntry entry, InputStream in) throws IOException {
        boolean holdsCells = entry.getName().matches("(?i).*(sharedStrings|worksheets/).*xml");
        int sinceTag = 0;
        int matched = 0;
        for (int length = in.read(block); length >= 0; length = in.read(block)) {
            unpacked += length;
            for (int i = 0; i < length; i++) {
                byte next = block[i];
                sinceTag = next == '<' ? 0 : sinceTag + 1;
                if (matched < MERGE_TAG.length && next != 0) { // In UTF-16, every other byte is 0.
                    matched = next == MERGE_TAG[matched] ? matched + 1 : 0;
                }
            }
            if (unpacked > mostUnpacked) {
                throw tooLarge();
            } else if (holdsCells && sinceTag > MOST_TEXT_BYTES) {
                throw Limits.fieldTooLong(file);
            }
        }
        if (matched == MERGE_TAG.length) {
            withMerges.add(entry);
        }
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** False spares a second pass over a sheet, whose merged ranges are listed after its cells. */
    boolean mayHaveMerges(String part) {
        return withMerges.contains(parts.get(part));
    }

    Set<String> parts() {
        return parts.keySet();
    }

    XmlPart open(String part) throws IOException, XMLStreamException {
        return new XmlPart(stream(part));
    }

    InputStream stream(String part) throws IOException {
        ZipArchiveEntry entry = parts.get(part);
        if (entry == null) {
            throw new IOException("the part " + part + " is missing");
        }
        return zip.getInputStream(entry);
    }

    private InputException tooLarge() {
        return new InputException(file, "unpacks to more than the limit of " + Limits.megabytes(mostUnpacked));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
