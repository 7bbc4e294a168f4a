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
@SuppressWarnings("ImmutableEnumChecker") // The arrays are filled once.
enum Typeface {
    REGULAR("DejaVuSans.ttf"),
    BOLD("DejaVuSans-Bold.ttf");

    private static final char REPLACEMENT = '\uFFFD';

    private final String file;

    /** By character; 0 for one that the font lacks. */
    private final int[] glyphs = new int[Character.MAX_VALUE + 1];

    /** By character, in units of the font size. */
    private final float[] widths = new float[glyphs.length];

    Typeface(String file) {
        this.file = file;
        try (TrueTypeFont font = parse(file)) {
            CmapLookup lookup = font.getUnicodeCmapLookup();
            for (int sign = 0; sign < widths.length; sign++) {
                glyphs[sign] = lookup.getGlyphId(sign);
                widths[sign] = (float) font.getAdvanceWidth(glyphs[sign]) / font.getUnitsPerEm();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TrueTypeFont parse(String file) throws IOException {
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream("fonts/" + file), file)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            font.setEnableGsub(false);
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
        if (isPlain(text)) {
            return text;
        }
        StringBuilder printable = new StringBuilder(text.length());
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .forEach(point -> printable.append(printable(point)));
        return printable.toString();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private char printable(int point) {
        if (Character.isISOControl(point) || Character.isWhitespace(point)) {
            return ' ';
        }
        boolean shown = point < glyphs.length && glyphs[point] != 0 && Character.getType(point) != Character.FORMAT;
        return shown ? (char) point : REPLACEMENT;
    }

    int glyph(char sign) {
        return glyphs[sign];
    }

    /** Of a printable character, in units of the font size. */
    double width(char sign) {
        return widths[sign];
    }
}
