package org.jointcheck.report.pdf;

import org.jointcheck.result.Finding;
import org.jointcheck.result.Verdict;

/** The colours of a verdict or a status. They always come with a sign and a word. */
enum Tone {
    GOOD(0x1E6B3A, 0xE1F1E5),
    CAUTION(0x855400, 0xFCF0D4),
    UNCOVERED(0x643A96, 0xEDE4F8),
    BAD(0xB3261E, 0xFBE4E2),
    NEUTRAL(Style.GREY, 0xE9EDF2);

    private final int ink;
    private final int tint;

    Tone(int ink, int tint) {
        this.ink = ink;
        this.tint = tint;
    }

    static Tone of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> GOOD;
            case NEEDS_APPROVAL, INCOMPLETE -> CAUTION;
            case NOT_COVERED -> UNCOVERED;
            case FAIL, INVALID -> BAD;
        };
    }

    static Tone of(Finding finding) {
        return switch (finding.status()) {
            case INFO -> NEUTRAL;
            case PASS -> GOOD;
            case WARNING, NOT_CHECKED -> CAUTION;
            case OUTSIDE -> finding.supersededBy() == null ? UNCOVERED : NEUTRAL;
            case FAIL -> BAD;
        };
    }

    int ink() {
        return ink;
    }

    int tint() {
        return tint;
    }
}
