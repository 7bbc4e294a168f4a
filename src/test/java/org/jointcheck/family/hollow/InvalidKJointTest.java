package org.jointcheck.family.hollow;

import org.jointcheck.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvalidKJointTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {chord: {section: null, h: 200, b: 200, t: 0}}          | chord.t         | greater than 0
            {chord: {section: null, h: 200, b: 100, t: 50}}         | chord.t         | no hollow
            {chord: {section: null, h: 0.2, b: 0.2, t: 0.008}}      | chord.h         | is it in m
            {chord: {section: null, h: 200, t: 8}}                  | chord.b         | is required
            {chord: {section: null, h: 200, b: 200, t: 8, rotated: true}} | chord.rotated | only a named section
            {chord: {t: 10}}                                        | chord.t         | contradicts
            {chord: {section: 'SHSH 200x8', process: 'cold'}}       | chord.process   | contradicts
            {chord: {section: 'SHS 200'}}                           | chord.section   | a number is missing
            {chord: {ro: 101}}                                      | chord.ro        | do not fit
            {chord: {fu: 300}}                                      | chord.fu        | less than fy
            {chord: {fy: 35.5}}                                     | chord.fy        | kN/cm²
            {chord: {grade: 'S355J2X'}}                             | chord.grade     | unknown grade
            {chord: {grade: null}}                                  | chord.grade     | or else fy
            {chord: {proces: 'hot'}}                                | chord.proces    | did you mean process?
            {chord: 'SHS 200x8'}                                    | chord           | expected an object
            {brace1: {theta: 135}}                                  | brace1.theta    | at most 90
            {brace1: {theta: 90}, brace2: {theta: 90}}              | brace2.theta    | never meet
            {brace2: null}                                          | brace2          | is required
            {gap: null}                                             | gap             | eccentricity or overlap
            {gap: 'wide'}                                           | gap             | expected a number in mm
            {gap: 'NaN'}                                            | gap             | expected a number
            {eccentricity: 9}                                       | eccentricity    | but gap means 45 mm
            {overlapping: 3}                                        | overlapping     | 1 or 2
            {weld: {a: 5}}                                          | weld.a          | butt weld
            {loads: [{N1: 1, N2: 1, N0: 1, N0a: 1}]}                | loads.1.N0      | cannot go with
            {loads: [{N1: 1}]}                                      | loads.1.N2      | is required
            {loads: [{N1: 1, N2: 1}, {name: 'LC1', N1: 1, N2: 1}]}  | loads.2.name    | stands twice
            {type: 'rhs-q'}                                         | type            | did you mean
            {code: 'aisc'}                                          | code            | must be en1993
            {id: null}                                              | id              | is required
            """)
    void namesTheFieldAndTheCause(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.item(Fixtures.K_JOINT, patch), field, cause);
    }
}
