package org.jointcheck.family.pinned;

import org.jointcheck.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvalidPinnedJointTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {plate: {t: null}}                                       | plate.t           | is required
            {plate: {t: 0}}                                          | plate.t           | greater than 0
            {plate: {t: 'Infinity'}}                                 | plate.t           | expected a number
            {plate: {t: 90}}                                         | plate.fy          | has no strength
            {plate: {grade: 'S236'}}                                 | plate.grade       | unknown grade
            {plate: {fu: 200}}                                       | plate.fu          | less than fy
            {plate: {count: 3}}                                      | plate.count       | 1 or 2
            {plate: {b: 107}}                                        | plate.b           | contradicts
            {plate: {top: -1}}                                       | plate.top         | beyond the top
            {plate: {top: 71}}                                       | plate.top         | beyond the underside
            {beam: {section: 'IPE 301'}}                             | beam.section      | did you mean
            {beam: {section: null, h: 300, b: 150, tw: 7, tf: 140, r: 10}} | beam.h      | leave no web
            {beam: {Av: 958.5}, bolts: {d0: 45}}                    | beam.Av           | the holes take
            {beam: {notch: {top: 30}}}                               | beam.notch.length | is required
            {beam: {notch: {top: 5, length: 80}}}                    | beam.notch        | through the flange
            {beam: {notch: {top: 290, length: 80}}}                  | beam.notch        | leaves no web
            {beam: {notch: {top: 150, bottom: 150, length: 80}}}     | beam.notch        | leaves no web
            {beam: {notch: {top: 59, length: 80}}}                   | bolts.e1          | the top notch
            {beam: {notch: {bottom: 69, length: 80}}}                | bolts.e1          | the bottom notch
            {plate: {top: 0}, bolts: {e1: 21}}                       | bolts.e1          | the top flange
            {plate: {top: 70}, bolts: {e1: 59}}                      | bolts.e1          | the bottom flange
            {bolts: {e1: 11}}                                        | bolts.e1          | the top edge
            {bolts: {e1: 69}}                                        | bolts.e1          | the bottom edge
            {bolts: {e2: 11}}                                        | bolts.e2          | the side edge
            {bolts: {e2: null}}                                      | bolts.e2          | is required
            {bolts: {p1: 22}}                                        | bolts.p1          | run into each other
            {bolts: {p1: null}}                                      | bolts.p1          | is required
            {bolts: {n2: 2, p2: 22}}                                 | bolts.p2          | run into each other
            {bolts: {n2: 2}}                                         | bolts.p2          | is required
            {bolts: {n1: 0}}                                         | bolts.n1          | greater than 0
            {bolts: {size: 'M21'}}                                   | bolts.size        | unknown size
            {bolts: {class: '12.9'}}                                 | bolts.class       | unknown class
            {bolts: {d0: 19}}                                        | bolts.d0          | too small
            {support: {kind: 'wall'}}                                | support.kind      | column-flange
            {z: 21}                                                  | z                 | the end of the beam
            {span: 6}                                                | span              | is it in m?
            {loads: [{V: 90, span: 6}]}                              | loads.1.span      | is it in m?
            {gap: -1}                                                | gap               | negative
            {loads: [{N: -10, tying: true}]}                         | loads.1.N         | a tying force pulls
            {loads: [{q: 30}]}                                       | loads.1.V         | or else another force
            """)
    void aFinPlateNamesTheFieldAndTheCause(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.exampleItem("fin-plate", patch), field, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            header-plate         | {bolts: {p2: null}}                        | bolts.p2        | is required
            header-plate         | {bolts: {p2: 40}}                          | bolts.p2        | the beam web or its weld
            header-plate         | {bolts: {p2: 64}}                          | bolts.p2        | the root fillet of the column
            header-plate         | {bolts: {p2: 178}, plate: {b: 260}}        | bolts.p2        | the edge of the column flange
            header-plate         | {bolts: {e2: 48}}                          | plate.b         | contradicts
            header-plate         | {beam: {notch: {top: 40, length: 80}}}     | plate.top       | overhangs
            header-plate         | {beam: {notch: {bottom: 40, length: 80}}}  | plate.top       | overhangs
            web-cleats           | {support: {kind: 'splice'}}                | support.kind    | cannot splice
            web-cleats           | {cleats: {top: -1}}                        | cleats.top      | beyond the top
            web-cleats           | {cleats: {t: null}}                        | cleats.t        | is required
            web-cleats           | {cleats: {section: 'L 90x9'}}              | cleats.t        | contradicts
            web-cleats           | {cleats: {section: 'U 90'}}                | cleats.section  | is a channel
            web-cleats           | {bolts: {e2: null}}                        | bolts.e2        | is required
            web-cleats           | {supportBolts: {p2: 74}}                   | supportBolts.p2 | the root of the cleat
            web-cleats           | {supportBolts: {e1: 11}}                   | supportBolts.e1 | the top edge
            web-cleats           | {supportBolts: {e2: 11}}                   | supportBolts.e2 | the side edge
            web-cleats           | {supportBolts: {p1: 22}}                   | supportBolts.p1 | run into each other
            joint-classification | {span: 6}                                  | span            | is it in m?
            joint-classification | {column: {height: 3.5}}                    | column.height   | is it in m?
            joint-classification | {SjIni: null, MjRd: null}                  | SjIni           | or else MjRd
            joint-classification | {assumed: {stiffness: 'stiff'}}            | assumed.stiffness | semi-rigid
            """)
    void soDoTheOtherTypes(String type, String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.exampleItem(type, patch), field, cause);
    }
}
