package org.jointcheck.report.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The two weights of DejaVu Sans: what they can show, and how wide it is. */
enum Typeface {
    REGULAR("DejaVuSans.ttf"),
    BOLD("DejaVuSans-Bold.ttf");

    private static final char REPLACEMENT = '\uFFFD';
    private static final float ABSENT = -1;

    private final String file;

    /** By character, in units of the font size. Never changed. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final float[] widths = new float[Character.MAX_VALUE + 1];

    Typeface(String file) {
        this.file = file;
        try (TrueTypeFont font = parse(file)) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            for (int sign = 0; sign < widths.length; sign++) {
                int glyph = glyphs.getGlyphId(sign);
                widths[sign] = glyph == 0 ? ABSENT : (float) font.getAdvanceWidth(glyph) / font.getUnitsPerEm();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TrueTypeFont parse(String file) throws IOException {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream("fonts/" + file), file)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            font.setEnableGsub(false); // With ligatures, a search for "flange" would find nothing.
            return font;
        }
    }

    PDType0Font embedIn(PDDocument document) throws IOException {
        TrueTypeFont font = parse(file);
        document.registerTrueTypeFontForClosing(font);
        return PDType0Font.load(document, font, true);
    }

    /** The text with a space for each control character, and a replacement for each that the font lacks. */
    String printable(String text) {
        StringBuilder printable = new StringBuilder(text.length());
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .forEach(point -> printable.append(printable(point)));
        return printable.toString();
    }

    private char printable(int point) {
        if (Character.isISOControl(point) || Character.isWhitespace(point)) {
            return ' ';
        }
        boolean shown =
                point < widths.length && widths[point] != ABSENT && Character.getType(point) != Character.FORMAT;
        return shown ? (char) point : REPLACEMENT;
    }

    /** Of a printable character, in units of the font size. */
    double width(char sign) {
        return widths[sign];
    }
}
