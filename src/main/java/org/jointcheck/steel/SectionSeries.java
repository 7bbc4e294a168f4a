package org.jointcheck.steel;

import static org.jointcheck.steel.SectionForm.ANGLE;
import static org.jointcheck.steel.SectionForm.CHANNEL;
import static org.jointcheck.steel.SectionForm.ROLLED_I;
import static org.jointcheck.steel.SectionForm.TAPERED_I;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the letters of a section's name stand for. */
enum SectionSeries {
    IPE(ROLLED_I, 1, ""),
    IPEAA(ROLLED_I, 1, ""),
    IPEA(ROLLED_I, 1, ""),
    IPEO(ROLLED_I, 1, ""),
    IPEV(ROLLED_I, 1, ""),
    HEAA(ROLLED_I, 1, ""),
    HEA(ROLLED_I, 1, "IPBL"),
    HEB(ROLLED_I, 1, "IPB"),
    HEC(ROLLED_I, 1, ""),
    HEM(ROLLED_I, 1, "IPBV"),
    HE(ROLLED_I, 2, ""),
    HD(ROLLED_I, 2, ""),
    UB(ROLLED_I, 3, "UKB"),
    UC(ROLLED_I, 3, "UKC"),
    IPN(TAPERED_I, 1, "INP I"),
    UPE(CHANNEL, 1, ""),
    UPN(CHANNEL, 1, "UNP U"),
    PFC(CHANNEL, 3, "CH"),
    L(ANGLE, 2, "LNP UA"),
    EQA(ANGLE, 2, "CAE LE"),
    SHS(SectionForm.RHS, 2, "QRO TCAR RK"),
    RHS(SectionForm.RHS, 3, "RRO TREC RP TUBO"),
    MSH(SectionForm.RHS, 3, ""),
    VKR(SectionForm.RHS, 2, "RRW"),
    KKR(SectionForm.RHS, 2, "RRK"),
    CHS(SectionForm.CHS, 2, "RO ROR Ø PD TRON TUBOD"),
    VCKR(SectionForm.CHS, 2, ""),
    KCKR(SectionForm.CHS, 2, "");

    private static final Map<String, SectionSeries> BY_LETTERS = Arrays.stream(values())
            .flatMap(series -> Stream.of((series + " " + series.otherLetters).split(" "))
                    .map(letters -> Map.entry(letters, series)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final SectionForm form;
    private final int leastNumbers;
    private final String otherLetters;

    SectionSeries(SectionForm form, int leastNumbers, String otherLetters) {
        this.form = form;
        this.leastNumbers = leastNumbers;
        this.otherLetters = otherLetters;
    }

    static Optional<SectionSeries> of(String letters) {
        return Optional.ofNullable(BY_LETTERS.get(letters));
    }

    SectionForm form() {
        return form;
    }

    /** How many numbers a name needs. */
    int leastNumbers() {
        return leastNumbers;
    }

    boolean hasEqualSides() {
        return this == EQA || this == SHS;
    }

    /** Empty unless the tubes of this series are made in one way only. */
    Optional<Forming> forming() {
        return switch (this) {
            case MSH, VKR, VCKR -> Optional.of(Forming.HOT);
            case KKR, KCKR -> Optional.of(Forming.COLD);
            default -> Optional.empty();
        };
    }
}
