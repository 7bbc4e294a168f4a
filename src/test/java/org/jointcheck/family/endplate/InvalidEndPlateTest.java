package org.jointcheck.family.endplate;

import org.jointcheck.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvalidEndPlateTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {m: null}                                          | m           | is required
            {plate: {t: -1}}                                   | plate.t     | greater than 0
            {plate: {fu: 200}}                                 | plate.fu    | less than fy
            {bolts: {size: 'M21'}}                             | bolts.size  | unknown size
            {bolts: {d0: 19}}                                  | bolts.d0    | too small
            {m: 11}                                            | m           | does not fit
            {e: 11}                                            | e           | does not fit
            {e1: 11}                                           | e1          | does not fit
            {emin: 11}                                         | emin        | does not fit
            {position: 'stiffener', m2: 11}                    | m2          | does not fit
            {position: 'stiffener'}                            | m2          | is required
            {e1: null}                                         | e1          | is required
            {position: 'extension', bolts: {n1: 1}}            | w           | is required
            {position: 'extension', bolts: {n1: 1}, w: 22}     | w           | run into each other
            {position: 'extension', w: 100}                    | bolts.n1    | must be 1
            {position: 'end-stiffener', m2: 40}                | bolts.n1    | must be 1
            {bolts: {p1: 22}}                                  | bolts.p1    | run into each other
            {bolts: {p1: null}}                                | bolts.p1    | is required
            {bolts: {n2: 3}}                                   | bolts.n2    | 2 or 4
            {bolts: {n2: 4}}                                   | w2          | is required
            {bolts: {n2: 4}, w2: 22}                           | w2          | run into each other
            {bolts: {n2: 4, w2: 60}, w2: 70}                   | bolts.w2    | contradicts
            {leff1: 200}                                       | leff2       | both lengths or neither
            {leff2: 200}                                       | leff1       | both lengths or neither
            {leff1: 201, leff2: 200}                           | leff1       | cannot exceed
            {method: 3}                                        | method      | 1 or 2
            {prying: 'maybe'}                                  | prying      | auto, true, false
            {loads: [{name: 'empty'}]}                         | loads.1.N   | another force
            """)
    void aTStubNamesTheFieldAndTheCause(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.exampleItem("t-stub", patch), field, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {plate: {b: 132}}                                  | bolts.p2     | the side edge
            {plate: {top: -61}, bolts: {e1: 11}}               | bolts.e1     | the top edge
            {plate: {h: 436}}                                  | bolts.e1     | the bottom edge
            {bolts: {p1: [115, 22, 190]}}                      | bolts.p1     | run into each other
            {bolts: {p1: [115, 80]}}                           | bolts.p1     | 2 pitches for 4 rows
            {bolts: {p1: null}}                                | bolts.p1     | is required
            {bolts: {n1: 31}}                                  | bolts.n1     | at most 30
            {bolts: {e2: 47}}                                  | bolts.e2     | contradicts
            {bolts: {p2: 44}}                                  | bolts.p2     | the beam web or its weld
            {bolts: {e1: 68}}                                  | bolts.e1     | the top flange or its weld, in row 1
            {bolts: {p1: [85, 80, 190]}}                       | bolts.p1     | the top flange or its weld, in row 2
            {bolts: {p1: [115, 80, 220]}}                      | bolts.p1     | the bottom flange or its weld, in row 4
            {support: {stiffeners: {t: 60, a: 12}}}            | bolts.e1     | a stiffener
            {support: {section: 'HEB 120'}}                    | bolts.p2     | the edge of the column flange
            {bolts: {p2: 76}}                                  | bolts.p2     | the root fillet of the column
            {support: {beta: 2.1}}                             | support.beta | from 0 to 2
            {support: {beta: -1}}                              | support.beta | negative
            {span: 7}                                          | span         | is it in m?
            {support: {height: 3.5}}                           | support.height | is it in m?
            {support: {t: 25}}                                 | support.t    | contradicts
            {support: {position: null, end: 30}}               | support.end  | position to top
            {method: 3}                                        | method       | 1 or 2
            {loads: [{name: 'empty'}]}                         | loads.1.M    | another force
            """)
    void soDoesAnEndPlate(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.exampleItem("end-plate", patch), field, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {profile: {h: 401}}                                                | profile.h        | larger than the plate
            {profile: {b: 181}}                                                | profile.b        | larger than the plate
            {bolts: {at: []}}                                                  | bolts.at         | from 1 to
            {bolts: {at: [{y: -79, z: 0, bay: 1}]}}                            | bolts.at.1.y     | the edge of the plate
            {bolts: {at: [{y: 0, z: 189, bay: 1}]}}                            | bolts.at.1.z     | the edge of the plate
            {bolts: {at: [{y: 0, z: 0, bay: 1}, {y: 0, z: 22, bay: 2}]}}       | bolts.at.2.y     | run into each other
            {bolts: {at: [{y: 0, z: 0}]}}                                      | bolts.at.1.bay   | is required
            {bolts: {m: null}}                                                 | bolts.at.1.m     | is required
            {bolts: {m: 11}}                                                   | bolts.m          | does not fit
            {bolts: {e: 11}}                                                   | bolts.e          | does not fit
            {bolts: {m2: 11}}                                                  | bolts.m2         | does not fit
            {bolts: {at: [{y: 0, z: 0, bay: 1, e1: 11}]}}                      | bolts.at.1.e1    | does not fit
            {bolts: {lever: 46}}                                               | bolts.lever      | less than m
            {grid: 101}                                                        | grid             | at most 100
            {loads: [{M: 10, My: 10}]}                                         | loads.1.M        | another name
            {loads: [{name: 'empty'}]}                                         | loads.1.My       | another force
            """)
    void soDoesAGeneralPlate(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.exampleItem("general-end-plate", patch), field, cause);
    }
}
