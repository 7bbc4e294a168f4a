package org.jointcheck.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jointcheck.text.Sha256;

/**
 * What one pass over the bytes of a file tells: its hash, its format and its encoding. A file that is too large is
 * refused here, before anything of it is kept.
 *
 * @param head the first few thousand characters of a text file
 * @param hasQuotes false only if no quotation mark stands anywhere in a text file
 */
public record Survey(
        InputSource source,
        String sha256,
        Format format,
        Charset charset,
        int markLength,
        long lines,
        boolean hasQuotes,
        String head) {
    public enum Format {
        JSON,
        TABLE,
        WORKBOOK
    }

    private static final class Tally {
        private long lines;
        private boolean hasQuotes;
        private boolean isAscii = true;

        void add(byte[] block) {
            for (byte each : block) {
                if (each > '"') {
                    continue;
                }
                lines += each == '\n' ? 1 : 0;
                hasQuotes |= each == '"';
                isAscii &= each >= 0;
            }
        }
    }

    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int BUFFER = 64 * 1024;
    private static final int HEAD = 4096;
    /** The start of a workbook, or of SAP2000's text: those may hold a model's results, which are large. */
    private static final Pattern MODEL_START = Pattern.compile("(?s)PK\\x03\\x04.*|.*(TABLE: +\"|SAP2000 v).*");

    private static final Pattern JSON_START = Pattern.compile("\\s*(\\{|\\[\\s*[{\\]]|/[/*])");

    public static Survey of(InputSource source) {
        try {
            return survey(source);
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private static Survey survey(InputSource source) throws IOException {
        MessageDigest digest = Sha256.digest();
        byte[] head;
        long size = 0;
        Tally tally = new Tally();
        try (InputStream in = source.open()) {
            byte[] block = in.readNBytes(BUFFER);
            head = Arrays.copyOf(block, Math.min(block.length, HEAD));
            long most = MODEL_START
                            .matcher(new String(head, StandardCharsets.ISO_8859_1))
                            .matches()
                    ? Limits.MODEL_BYTES
                    : Limits.FILE_BYTES;
            long stated = source.path().isPresent() ? Files.size(source.path().get()) : 0;
            for (; block.length > 0; block = in.readNBytes(BUFFER)) {
                size += block.length;
                if (Math.max(size, stated) > most) {
                    throw Limits.fileTooLarge(source.location(), most);
                }
                digest.update(block);
                tally.add(block);
            }
        }
        if (startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InputException(
                    source.location(), "is an old or a password-protected Excel file; save it as a plain .xlsx");
        }
        if (startsWith(head, 'P', 'K', 3, 4)) {
            return new Survey(source, Sha256.hex(digest), Format.WORKBOOK, StandardCharsets.UTF_8, 0, 0, true, "");
        }
        int mark = startsWith(head, 0xEF, 0xBB, 0xBF)
                ? 3
                : startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF) ? 2 : 0;
        Charset charset = charset(source, head, tally.isAscii);
        String start = new String(head, mark, head.length - mark, charset);
        boolean json = source.name().toLowerCase(Locale.ROOT).endsWith(".json")
                || JSON_START.matcher(start).lookingAt();
        return new Survey(
                source,
                Sha256.hex(digest),
                json ? Format.JSON : Format.TABLE,
                charset,
                mark,
                tally.lines,
                tally.hasQuotes,
                start);
    }

    private static Charset charset(InputSource source, byte[] head, boolean isAscii) throws IOException {
        if (startsWith(head, 0xFF, 0xFE) || (head.length > 1 && head[0] != 0 && head[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        } else if (startsWith(head, 0xFE, 0xFF) || (head.length > 1 && head[0] == 0 && head[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        } else if (isAscii) {
            return StandardCharsets.UTF_8;
        }
        try (Reader strict = new InputStreamReader(source.open(), StandardCharsets.UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return WINDOWS;
        }
    }

    private static boolean startsWith(byte[] head, int... start) {
        return head.length >= start.length
                && IntStream.range(0, start.length).allMatch(i -> head[i] == (byte) start[i]);
    }

    /** The text of the file, without its byte-order mark. */
    public Reader text() throws IOException {
        InputStream in = source.open();
        in.skipNBytes(markLength);
        return new InputStreamReader(in, charset);
    }
}
