package org.jointcheck.report.pdf;

/** How text looks. The size is in points, the colour 0xRRGGBB. */
record Style(Typeface face, double size, int colour) {
    static final int INK = 0x1F2933;
    static final int GREY = 0x5B6773;
    static final int BLUE = 0x1D4F91;
    static final int HAIRLINE = 0xCFD6DE;
    static final int SHADE = 0xF1F4F8;

    static final Style TITLE = new Style(Typeface.BOLD, 16, INK);
    static final Style HEADING = new Style(Typeface.BOLD, 9.5, BLUE);
    static final Style BODY = new Style(Typeface.REGULAR, 7.5, INK);
    static final Style STRONG = BODY.bold();
    static final Style LABEL = BODY.in(GREY);
    static final Style NOTE = new Style(Typeface.REGULAR, 6.5, GREY);

    Style bold() {
        return new Style(Typeface.BOLD, size, colour);
    }

    Style in(int other) {
        return new Style(face, size, other);
    }

    Style sized(double other) {
        return new Style(face, other, colour);
    }
}
