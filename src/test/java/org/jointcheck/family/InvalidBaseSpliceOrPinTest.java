package org.jointcheck.family;

import org.jointcheck.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each names the field and the cause. */
class InvalidBaseSpliceOrPinTest {
    private static final String BASE = """
            {id: 'B', type: 'base-plate', column: {section: 'HEB 260', grade: 'S355'}, concrete: {fck: 30}, grout: {t: 30},
             plate: {h: 480, b: 340, t: 30, grade: 'S355'}, bolts: {size: 'M24', class: '8.8', p1: 370, p2: 200},
             weld: {a: 5}, loads: [{N: -500}]}
            """;
    private static final String LAP = """
            {id: 'L', type: 'lap-joint', plate: {t: 15, b: 180, grade: 'S355'}, cover: {t: 10, grade: 'S355'},
             bolts: {size: 'M20', class: '10.9', n1: 3, e1: 50, p1: 70, n2: 2, p2: 90}, loads: [{N: 100}]}
            """;
    private static final String SPLICE = """
            {id: 'S', type: 'cover-splice', beam: {section: 'IPE 450', grade: 'S355'}, gap: 10,
             flangeCover: {t: 15, b: 190, grade: 'S355'}, webCover: {t: 10, b: 340, grade: 'S355'},
             flangeBolts: {size: 'M20', class: '10.9', n1: 4, e1: 50, p1: 70, p2: 110},
             webBolts: {size: 'M20', class: '10.9', n1: 2, e1: 50, p1: 70, n2: 4, p2: 80}}
            """;
    private static final String PIN = """
            {id: 'P', type: 'pin', pin: {d: 50, d0: 51, grade: 'S355'}, gap: 3,
             plate: {t: 30, grade: 'S355', e1: 95, e2: 80}, fork: {t: 15, grade: 'S355', e1: 95, e2: 80}}
            """;
    private static final String WELDED = """
            {id: 'W', type: 'welded-joint', beam: {section: 'IPE 360', grade: 'S235'}, support: {section: 'HEB 260', grade: 'S235'}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {column: {section: 'L 70x7'}}                                | column.section | an angle
            {column: {t: 8}}                                             | column.t       | for a hollow section
            {column: {section: 'SHS 200x8', tf: 8}}                      | column.tf      | for an I section
            {column: {section: 'CHS 273x5', t: 8}}                       | column.t       | contradicts
            {column: {section: null, d: 200}}                            | column.t       | is required
            {column: {section: null, d: 200, t: 100}}                    | column.t       | no hollow
            {column: {height: 4}}                                        | column.height  | is it in m
            {column: {section: 'SHS 200x8'}, weld: {af: 6}}              | weld.af        | for an I section
            {column: {section: 'SHS 200x8'}, weld: {flange: 'butt'}}     | weld.flange    | for an I section
            {column: {section: 'SHS 200x8'}, bolts: {p1: 100, p2: 100}}  | bolts.p1       | inside the column
            {column: {section: 'SHS 200x8'}, plate: {b: 210}, bolts: {p2: 100}} | plate.b | with its weld
            {plate: {b: 250}}                                            | plate.b        | less than the 260 mm
            {concrete: {fck: 8}}                                         | concrete.fck   | from 12 to 90
            {concrete: {kj: 4}}                                          | concrete.kj    | from 1 to 3
            {concrete: {h: 900, b: 900}}                                 | concrete.depth | all of h, b and depth
            {concrete: {h: 400, b: 900, depth: 500}}                     | concrete.h     | of the plate
            {concrete: {h: 900, b: 900, depth: 500, kj: 2}}              | concrete.kj    | one or the other
            {grout: {Cfd: 0.6}}                                          | grout.Cfd      | at most 0.5
            {bolts: {fy: 355}}                                           | bolts.fy       | in place of bolts.class
            {bolts: {class: null}}                                       | bolts.class    | or else fy and fu
            {bolts: {class: null, fy: 355}}                              | bolts.fu       | is required
            {bolts: {class: null, fy: 35.5, fu: 49}}                     | bolts.fy       | no strength
            {bolts: {p1: null}}                                          | bolts.p1       | is required
            {bolts: {p1: 460}}                                           | bolts.p1       | the end of the plate
            {bolts: {p1: 290}}                                           | bolts.p1       | the flange of the column
            {bolts: {p1: 306}}                                           | bolts.p1       | do not lie flat
            {bolts: {n1: 1, p2: 50}}                                     | bolts.p2       | the web of the column
            {loads: [{name: 'A'}]}                                       | loads.1.N      | another force
            """)
    void aBase(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.item(BASE, patch), field, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {category: 'c'}                                      | mu          | is required for category C
            {mu: 0.5}                                            | mu          | set category
            {cover: {count: 3}}                                  | cover.count | 1 or 2
            {cover: {e1: 11}}                                    | cover.e1    | the end of the cover
            {cover: {b: 110}}                                    | bolts.p2    | the side edge of the cover
            {bolts: {p1: null}}                                  | bolts.p1    | is required
            {bolts: {hole: 'long-slot'}}                         | bolts.slot  | is required
            {bolts: {slot: 'along'}}                             | bolts.slot  | needs a slotted hole
            {bolts: {hole: 'long-slot', slot: 'along', p1: 50}}  | bolts.p1    | run into each other
            {loads: [{N: 100}, {V: 5, serviceability: true}]}    | z           | is required
            """)
    void aLapJoint(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.item(LAP, patch), field, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {flangeBolts: {p2: 70}}              | flangeBolts.p2 | the root fillet
            {flangeBolts: {size: 'M24', p2: 78}} | flangeBolts.p2 | do not lie flat
            {webCover: {b: 390}}                 | webCover.b     | between the root fillets
            {webBolts: {p2: 110}}                | webBolts.p2    | the side edge of the webCover
            """)
    void aCoverSplice(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.item(SPLICE, patch), field, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {pin: {d0: 49}}          | pin.d0   | too small
            {pin: {d: 90, d0: 91}}   | pin.fy   | the table has no strength
            {plate: {e1: 25}}        | plate.e1 | from its centre
            {fork: {e2: 25}}         | fork.e2  | from its centre
            """)
    void aPin(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.item(PIN, patch), field, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {support: {section: null}} | support.section | is required
            {support: {grade: null}}   | support.grade   | is required
            {support: {beta: 2.5}}     | support.beta    | from 0 to 2
            {support: {end: 50}}       | support.end     | set support.position
            {span: 7}                  | span            | is it in m
            """)
    void aWeldedJoint(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.item(WELDED, patch), field, cause);
    }
}
