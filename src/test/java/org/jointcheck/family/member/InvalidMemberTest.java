package org.jointcheck.family.member;

import org.jointcheck.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvalidMemberTest {
    private static final String MEMBER =
            "{id: 'M', type: 'member', section: 'IPE 300', grade: 'S235', loads: [{N: 100, My: 20}]}";
    private static final String GUSSET = """
            {id: 'G', type: 'gusset', angles: {section: 'L 70x7', grade: 'S235'}, plate: {t: 12, grade: 'S235', e1: 35, e2: 40},
             bolts: {size: 'M16', class: '8.8', n1: 3, e1: 35, p1: 55, e2: 30}, weld: {a: 4, length: 180, angle: 45, e: 0}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {section: null}                                                   | section          | or else shape
            {section: 'IPE 301'}                                              | section          | did you mean IPE 300
            {shape: 'rhs'}                                                    | shape            | contradicts
            {tw: 8}                                                           | tw               | contradicts
            {overhang: 20}                                                    | overhang         | does not go with
            {section: null, shape: 'rolled-i', h: 300, b: 150, tw: 7, tf: 10} | r                | is required
            {section: null, shape: 'welded-i', h: 20, b: 150, tw: 7, tf: 10}  | h                | no flat web
            {section: null, shape: 'rhs', h: 100, b: 40, t: 10}               | t                | do not fit into
            {section: null, shape: 'angle', h: 50, b: 70, t: 7}               | b                | longer leg comes first
            {section: 'L 70x7', r: 90}                                        | r                | do not fit into 63 mm
            {section: null, shape: 'angle', h: 70, b: 70, t: 7, r: 43}        | r                | do not fit into 63 mm
            {section: 'L 70x7', count: 3}                                     | count            | 1 or 2
            {section: 'L 70x7', Anet: 800}                                    | Anet             | follows from its bolts
            {Anet: 6000}                                                      | Anet             | exceeds the gross area
            {Iy: 8356}                                                        | Iy               | another unit
            {LcrZ: 4.5}                                                       | LcrZ             | is it in m
            {loads: [{My: 20, Cmy: 0.3}]}                                     | loads.1.Cmy      | from 0.4 to 1
            {loads: [{My: 20, kc: 1.1}]}                                      | loads.1.kc       | from 0.6 to 1
            {loads: [{My: 20, kc: 0.5}]}                                      | loads.1.kc       | from 0.6 to 1
            {loads: [{My: 20, diagramY: {M1: -30}}]}                          | loads.1.diagramY | largest moment
            """)
    void aMemberNamesTheFieldAndTheCause(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.item(MEMBER, patch), field, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {angles: {section: 'IPE 300'}} | angles.section | this field takes an angle
            {angles: {r: 90}}              | angles.r       | do not fit into 63 mm
            {bolts: {e2: 9}}               | bolts.e2       | the toe
            {bolts: {e2: 54}}              | bolts.e2       | the other leg
            {bolts: {p1: null}}            | bolts.p1       | is required
            {bolts: {p1: 18}}              | bolts.p1       | run into each other
            {bolts: {e1: 9}}               | bolts.e1       | the end of the angle
            {plate: {width: 18}}           | plate.width    | no more than the hole
            {weld: {angle: 120}}           | weld.angle     | from 0 to 90
            """)
    void aGussetNamesTheFieldAndTheCause(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.item(GUSSET, patch), field, cause);
    }
}
