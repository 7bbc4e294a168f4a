package org.jointcheck.steel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.input.NameFault;
import org.jointcheck.input.NameFault.Cause;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectionNamesTest {
    private static final Sections SECTIONS = Tables.SHIPPED.sections();
    private static final Set<SectionForm> ANY = EnumSet.allOf(SectionForm.class);

    private static NameReading.Refused<NamedSection> refusal(String name, Set<SectionForm> taken) {
        NameReading<NamedSection> reading = SECTIONS.read(name, taken);
        assertThat(reading.found()).as(name).isEmpty();
        return (NameReading.Refused<NamedSection>) reading;
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            HEB 200       ; HE200B # HE B 200 # HE-B, 200 # HE200.B # IPB 200 # he_200_b # 200 HEB # HEB 200.0
            HEB 200       ; HEB200 (ARC) # HE 200 B (ARBED) # 4 - HEB 200 | DIN 1025-2:1995-11 # HEB 200 EN 10365
            HEB 200       ; CAT HE HE200.B 19920101 # DIN 1025-2 HEB 200 # HEB 200 (hot rolled)
            HEA 200       ; IPBl 200 # HE 200 A # NameID|HEA 200@TypeID|I@NormID|EN 10365
            HEAA 100      ; HE 100 AA # HE-AA 100
            HEM 300       ; IPBv 300 # HE300M
            HEC 200       ; HE 200 C
            HE 1000x393   ; HE1000*393
            IPEA 300      ; IPE A 300 # IPEa300 # IPE-300-A # IPE 300 A EN 10365
            IPEAA 200     ; IPE 200 AA # IPE AA 200 # IPE 200 AA EN 10365
            IPEV 400      ; IPE 400 V
            HD 260x93     ; HD-260x93.0 # HD 260x93,0
            UB 457x191x67 ; 457x191x67 UB # UKB457/191/67 # UB 457 191 67 # UB 457·191·67 # 1 - 457 x 191 x 67 UKB
            UC 203x203x46 ; Steel sections, UKC, 203x203x46 # CAT UC UC203x203x46
            IPN 200       ; INP 200 # I200
            UPN 200       ; UNP200 # U 200
            PFC 180x90x26 ; CH180x90x26
            L 70x7        ; LNP 70x7 # UA70X70X7 # EQA 70x7 # CAE 70x70x7 # LE 70-7
            L 20x3        ; L 20x20x3 | ČSN EN 10056-1:2003 | Ferona
            L 100x25      ; L100x25
            L 100x65x7    ; UA 100x65x7
            SHS 100x5     ; QRO 100x5 # TCAR 100x5 # RK 100x100x5 # 100x5.0 SHS # 100 - 100 - 5 SHS # RHS 100x100x5
            SHS 100x5     ; SHS 100x5 | S355J2H # SHS 100x5 | hot-dip galvanised # CAT EN-SHS SHS100x100x5
            SHSH 100x5    ; HFSHS 100x5 # SHSHF 100x5 # VKR 100x5 # RRW 100/100/5 # QRO 100x5 (warmgefertigt)
            SHSH 100x5    ; EN 10210-2 SHS 100x5 # 100x5 SHS BS EN 10210-2:2006 # SHS 100x5 | Hot Finished
            SHSC 100x5    ; CFRHS100X100X5 # SHSCF100/5 # KKR 100x5 # RRK 100x5 # QRO 100x5 (kalt) # SHS 100x5 | EN10219
            RHS 200x100x8 ; RRO 200x100x8 # TREC 200x100x8 # RP 200x100x8 # TUBO200X100X8
            RHSH 200x100x8; MSH 200x100x8 # VKR 200x100x8
            CHS 88.9x3.2  ; RO 88,9x3,2 # ROR 88.9/3.2 # ø88.9x3.2 # PD88.9*3.2 # TRON 88.9x3.2 # TUBO-D88.9X3.2
            CHS 159x6.3   ; CHS, 159-6.3
            CHSH 139.7x8  ; RO 139.7x8.0 (EN 10210-2) # VCKR 139.7x8 # HFCHS 139.7x8
            CHSC 139.7x8  ; KCKR 139.7x8 # CHSCF139.7/8
            """)
    void readsEverySpelling(String tabulated, String spellings) {
        NamedSection section = SECTIONS.read(tabulated).found().orElseThrow();

        assertThat(section.name()).isEqualTo(tabulated);
        assertThat(spellings.split(" # "))
                .allSatisfy(
                        name -> assertThat(SECTIONS.read(name).found()).as(name).contains(section));
    }

    @Test
    void aRoundTubeHasItsDimensions() {
        assertThat(SECTIONS.read("CFCHS168.3/8.0").found())
                .contains(new NamedSection.RoundTube(168.3, 8, Forming.COLD));
    }

    @Test
    void aTaperedFlangeIsNeverComputedAsAParallelOne() {
        assertThat(SECTIONS.read("IPN 200").found())
                .contains(new NamedSection.Recognised("IPN 200", SectionForm.TAPERED_I));
        assertThat(SECTIONS.iSection("IPN 200")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            AMBIGUOUS ; HE 200 # UB 457x191 # HD 400 # IPE 750 # IPE # PFC 180x90 # 457x191x67 # 76.0x3.5
            AMBIGUOUS ; RHS 100x5 # MSH 100x5 # TUBO 100x5 # SHS 100 # SHS 100x100 # Ø20 # L 70 # L 100x50 # L 100x26
            AMBIGUOUS ; CHS457,16 # RHS 200,100,8 # CHS 168.3, 8 # SHS 100,100x5 # TUB1001004.0 # L 10065x7
            CONFLICT  ; SHS 100x80x5 # CAE 100x65x7 # CFRHS 100x50x4 | EN 10210-2 # HFSHSC 100x5 # VKR 100x5 (cold)
            CONFLICT  ; CHS 76.1x4 (hot) | EN 10219 # L 50x5 (cold formed)
            UNKNOWN   ; 2L 70x7 # 1/2 IPE 300 # IPE 300 + PL 10 # HEA220_S355 # IPE 300 (2x) # HEA 200 A # U 200 B
            UNKNOWN   ; W14x43 # PIPE127STD # 410UB53.7 # HEA 100-0 # SHS 100x0 # SHS 100x.5 # CHS 100x100x5 # IPE 300 R
            """)
    void refusesWithTheFirstCauseThatFits(Cause cause, String names) {
        assertThat(names.split(" # "))
                .allSatisfy(name ->
                        assertThat(refusal(name, ANY).fault().cause()).as(name).isEqualTo(cause));
    }

    @ParameterizedTest
    @CsvSource({
        "IPE 300, SHAPE, an I section with parallel flanges",
        "IPE 310, SHAPE, an I section with parallel flanges",
        "UPE 210, SHAPE, a channel",
        "IPN 200, SHAPE, tapered flanges",
        "CHS 168.3x8, SHAPE, a circular hollow section",
        "HE 200, AMBIGUOUS, HEAA 200 or HEA 200 or HEB 200 or HEC 200 or HEM 200",
        "457x191x67, AMBIGUOUS, UB 457x191x67",
        "SHS 100x80x5, CONFLICT, equal sides",
        "W14x43, UNKNOWN, 'The series are L, EQA; or give the dimensions instead'"
    })
    void saysWhyANameIsNoAngle(String name, Cause cause, String words) {
        NameReading.Refused<NamedSection> refused = refusal(name, Set.of(SectionForm.ANGLE));

        assertThat(refused.fault()).isEqualTo(new NameFault(cause, List.of()));
        assertThat(refused.message()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "IPE 310, IPE 300 or IPE 330",
        "IPE 70, IPE 80",
        "IPE 700, IPE 600 or IPE 750x134",
        "HE 1100 B, HEB 1000",
        "IPE 310 A, IPEA 300 or IPEA 330",
        "UB 457x191x60, UB 457x152x82 or UB 457x191x67"
    })
    void hintsAtTheNeighboursInTheSeries(String name, String neighbours) {
        NameReading.Refused<NamedSection> refused = refusal(name, ANY);

        assertThat(refused.fault()).isEqualTo(new NameFault(Cause.UNKNOWN, List.of(neighbours.split(" or "))));
        assertThat(refused.message()).contains(neighbours);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1x", "-", "1 - ", "(", "A", "1,", "EN 1 "})
    void aVeryLongNameIsRefused(String piece) {
        assertThat(SECTIONS.read(piece.repeat(10_000 / piece.length())).found()).isEmpty();
    }

    @Test
    void aTableWithoutTheColumnsOfChannelsIsReadWithItsOwnNames() {
        Sections own = Tables.with("sections", """
                name,shape,h,b,tw,tf,r,t,A_published
                W 14x43,rolled-i,347,203,7.7,13.5,15,,
                I 200,rolled-i,200,100,6,10,0,,
                """).sections();

        assertThat(own.iSection("w14x43 | AISC")).contains(new ISection(347, 203, 7.7, 13.5, 15));
        assertThat(own.iSection("I200")).contains(new ISection(200, 100, 6, 10, 0));
        assertThat(own.iSection("IPN 200")).isEmpty();
    }

    @Test
    void theResultGivesBothSpellings() {
        var item = Fixtures.item("{id: 'B', type: 'member', section: 'HE200B', grade: 'S355', loads: [{N: 10}]}");
        String json = Fixtures.asJson(Fixtures.CHECKER.check(Fixtures.input(item), CheckOptions.DEFAULT));

        assertThat(Fixtures.json(json).at("/items/0/names"))
                .isEqualTo(Fixtures.json("{section: {written: 'HE200B', readAs: 'HEB 200'}}"));
    }
}
