package org.jointcheck.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Limits;
import org.jointcheck.input.Location;

/** Unpacks a workbook without keeping anything, because the sizes that a zip file states need not be true. */
final class WorkbookSize {

    /** A character takes at most ten bytes in XML. */
    private static final int MOST_TEXT_BYTES = 10 * Limits.FIELD_CHARACTERS;

    private final Location file;
    private final byte[] block = new byte[64 * 1024];
    private long unpacked;

    private WorkbookSize(Location file) {
        this.file = file;
    }

    static void requireWithinLimits(InputSource source) throws IOException {
        ZipFile.Builder archive = ZipFile.builder();
        if (source.path().isPresent()) {
            archive.setPath(source.path().get());
        } else {
            try (InputStream in = source.open()) {
                archive.setByteArray(in.readAllBytes());
            }
        }
        WorkbookSize size = new WorkbookSize(source.location());
        try (ZipFile zip = archive.get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.stream().mapToLong(ZipArchiveEntry::getSize).sum() > Limits.FILE_BYTES) {
                throw size.tooLarge();
            }
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    size.measure(in, entry.getName().matches(".*(sharedStrings|worksheets/).*xml"));
                }
            }
        }
    }

    private void measure(InputStream part, boolean holdsCells) throws IOException {
        int sinceTag = 0;
        for (int length = part.read(block); length >= 0; length = part.read(block)) {
            unpacked += length;
            if (unpacked > Limits.FILE_BYTES) {
                throw tooLarge();
            }
            for (int i = 0; holdsCells && i < length; i++) {
                sinceTag = block[i] == '<' ? 0 : sinceTag + 1;
            }
            if (sinceTag > MOST_TEXT_BYTES) {
                throw Limits.fieldTooLong(file);
            }
        }
    }

    private InputException tooLarge() {
        return new InputException(file, "unpacks to more than the limit of 200 MB");
    }
}
