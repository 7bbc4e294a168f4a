package org.jointcheck.family;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointcheck.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row changes an example until it just cannot be built, and then by a little less. */
class FitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        header-plate | {support: {kind: 'splice', section: null}, plate: {b: 150}, bolts: {p2: 46}} | {bolts: {p2: 47}} | bolts.p2 | beam web
        header-plate | {bolts: {p2: 65}}                               | {bolts: {p2: 66}}      | bolts.p2       | root of the column
        header-plate | {plate: {top: 0}, bolts: {e1: 25}}              | {bolts: {e1: 26}}      | bolts.e1       | top flange
        header-plate | {plate: {top: 70}, bolts: {e1: 65}}             | {bolts: {e1: 64}}      | bolts.e1       | bottom flange
        header-plate | {support: {kind: 'column-web'}, plate: {b: 153}} | {plate: {b: 152}}     | bolts.p2       | room for 152 mm
        web-cleats   | {support: {section: 'HEA 200'}, supportBolts: {p2: 77}} | {supportBolts: {p2: 78}} | supportBolts.p2 | other leg
        web-cleats   | {z: 34}                                         | {z: 35}                | z              | other leg
        web-cleats   | {cleats: {section: 'L 100x10'}, z: 62}          | {z: 61}                | cleats.section | a leg of 102 mm
        web-cleats   | {cleats: {section: 'L 150x100x10'}, z: 100, supportBolts: {p2: 132}} | {supportBolts: {p2: 130}} | cleats.section | legs of 140 mm
        fin-plate    | {support: {kind: 'beam-web', section: 'IPE 270'}, beam: {section: 'IPE 300', notch: {top: 30, bottom: 30, length: 60}}, plate: {h: 235}} | {plate: {h: 234}} | plate.h | room for only 234.6 mm
        fin-plate    | {support: {kind: 'beam-web', section: 'IPE 300'}, beam: {notch: {top: 30, length: 61}}} | {beam: {notch: {length: 62}}} | beam.notch | 300 mm deep
        fin-plate    | {plate: {top: 10}, beam: {notch: {top: 20, length: 94}}} | {beam: {notch: {length: 95}}} | plate.top | top flange
        fin-plate    | {plate: {top: 60}}                              | {plate: {top: 59}}     | plate.top      | bottom flange
        fin-plate    | {gap: 7}                                        | {gap: 7.1}             | gap            | meets the weld
        t-stub       | {m: 14}                                         | {m: 15}                | m              | at least 15 mm
        t-stub       | {position: 'stiffener', m2: 14}                 | {m2: 15}               | m2             | at least 15 mm
        t-stub       | {length: 162}                                   | {length: 163}          | length         | 162 mm
        end-plate    | {bolts: {p2: 84}}                               | {bolts: {p2: 85}}      | bolts.p2       | root of the column
        end-plate    | {support: {kind: 'splice'}, bolts: {p2: 49}}    | {bolts: {p2: 50}}      | bolts.p2       | beam web
        end-plate    | {bolts: {e1: 66, p1: [89, 80, 190]}}            | {bolts: {e1: 65}}      | bolts.e1       | from a beam flange
        end-plate    | {support: {stiffeners: {t: 20, a: 5}}, weld: {af: 3}, bolts: {p1: [87, 80, 190]}} | {bolts: {p1: [88, 80, 190]}} | bolts.p1 | from a stiffener
        gusset       | {angles: {r: 9}, bolts: {e2: 44}}               | {bolts: {e2: 43}}      | bolts.e2       | keep it to 43.8 mm
        gusset       | {plate: {width: 78}}                            | {plate: {width: 79}}   | plate.width    | width of 80 mm
        """)
    void whatCannotBeBuiltIsInvalid(String type, String tooTight, String eased, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.exampleItem(type, tooTight), field, cause);
        assertThat(Fixtures.check(Fixtures.exampleItem(type, tooTight, eased)).errors())
                .isEmpty();
    }
}
