package org.jointcheck.family.din;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointcheck.Fixtures;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvalidDinJointTest {
    private static final String SEAT = """
            {id: 'S', type: 'seat', beam: {section: 'IPE 400', grade: 'St 52'}, seat: {h: 61, t: 16, b: 110, grade: 'St 52'},
             plate: {h: 89, t: 10, grade: 'St 52'}, bolts: {size: 'M12', class: '4.6', e1: 50, e2: 25, p2: 120}}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {gammaM: 0.9}                                                    | gammaM       | at least 1
            {bolts: {fitted: true, d0: 20.5}}                                | bolts.d0     | whose shank is 21 mm
            {beam: {notch: {top: 30, length: 80}}, plate: {welded: 'both'}}  | plate.welded | is notched
            {bolts: {n1: 4}}                                                 | bolts.e1     | does not fit
            {plate: {grade: 'St 73'}}                                        | plate.grade  | unknown grade
            """)
    void aHeaderPlateNamesTheFieldAndTheCause(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.item(DinJointTest.HEADER_PLATE, patch), field, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {code: 'en1993'}                         | code         | must be din18800
            {seat: {t: 10}}                          | seat.t       | must exceed plate.t
            {plate: {h: 27}, bolts: {e1: 16}}        | plate.h      | straight part of the web
            {span: 12.5}                             | span         | is it in m
            {loads: [{V: 90, q: 20, span: 8}]}       | loads.1.span | is it in m
            {loads: [{q: 20}]}                       | loads.1.V    | is required
            """)
    void aSeatNamesTheFieldAndTheCause(String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.item(SEAT, patch), field, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {beam: {notch: {top: 60, length: 80}}} | plate
            {plate: {h: 390}}                      | plate
            {bolts: {n2: 3, p2: 60}}               | layout
            {weld: {kind: 'butt'}}                 | weld
            {support: {kind: 'splice'}}            | support
            {seat: {t: 90}}                        | steel
            {seat: {grade: null, fy: 360}}         | steel
            {bolts: {d0: 15}}                      | hole
            """)
    void aSeatBeyondTheRulesIsNotCoveredRatherThanInvalid(String patch, String part) {
        ItemResult item = Fixtures.check(Fixtures.item(SEAT, patch));

        assertThat(item.verdict()).isEqualTo(Verdict.NOT_COVERED);
        assertThat(Fixtures.finding(item, "din18800-1/scope/limits").part()).isEqualTo(part);
    }
}
