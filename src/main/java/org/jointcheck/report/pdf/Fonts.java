package org.jointcheck.report.pdf;

import java.io.IOException;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The characters that one document uses; only their glyphs are embedded. */
final class Fonts {
    private final Map<Typeface, BitSet> used = new EnumMap<>(Typeface.class);

    /** What a page calls a typeface. */
    static String name(Typeface face) {
        return face.name();
    }

    /** The code of a printable character. A space that does not break is written as a plain one, so that a search finds it. */
    int glyph(Typeface face, char sign) {
        char written = sign == Text.UNBREAKING_SPACE ? ' ' : sign;
        used.computeIfAbsent(face, unused -> new BitSet()).set(written);
        return face.glyph(written);
    }

    void embed(PDDocument document, PDResources resources) throws IOException {
        for (Map.Entry<Typeface, BitSet> each : used.entrySet()) {
            PDType0Font font = each.getKey().embedIn(document);
            each.getValue().stream().forEach(font::addToSubset);
            font.subset();
            resources.put(COSName.getPDFName(name(each.getKey())), font);
        }
    }
}
