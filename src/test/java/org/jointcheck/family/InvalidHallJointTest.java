package org.jointcheck.family;

import org.jointcheck.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Haunches, brace ends, flange splices, and the joints of tubes beyond the plain ones. */
class InvalidHallJointTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            end-plate | {beam: {slope: 90}} | beam.slope | between
            end-plate | {haunch: {depth: 10, length: 900, section: 'IPE 400', grade: 'S235'}} | haunch.depth | flange
            end-plate | {haunch: {depth: 200, length: 1.2, section: 'IPE 400', grade: 'S235'}} | haunch.length | in m
            end-plate | {haunch: {depth: 200, length: 900, b: 180, tw: 8, grade: 'S235'}} | haunch.tf | is required
            end-plate | {support: {webPlates: {t: 12, b: 290, h: 700, top: -200, grade: 'S235', weld: 'butt'}}} | support.webPlates.b | between the flanges
            gusset | {plate: {length: 20}} | plate.length | run into the support
            brace-end | {cap: {t: 15}} | tab.slot | either slotted or capped
            brace-end | {tab: {slot: null}} | tab.slot | or else cap
            brace-end | {brace: {section: 'FL 100x10', process: null}} | tab | its own tab
            brace-end | {brace: {length: 4.2}} | brace.length | in m
            brace-end | {tab: {length: 30}} | tab.length | run into the tube
            brace-end | {bolts: {p2: 130}} | bolts.p2 | side edge of the tab
            brace-end | {plate: {width: 150}} | plate.width | contradicts plate.e2
            flange-splice | {bolts: {n1: 2}} | bolts.n1 | does not go with a circular tube
            flange-splice | {bolts: {circle: 186}} | bolts.circle | do not lie flat
            flange-splice | {plate: {d: 230}} | plate.d | edge of the plate
            member | {section: 'CHS 168.3x8', d: 160} | d | 168.3
            chs-k | {chord: {section: 'SHS 200x8'}} | chord.section | rhs-k
            chs-y | {chord: {section: 'HEB 200'}} | chord.section | ih-y
            ih-x | {chord: {section: 'CHS 193.7x8'}} | chord.section | chs-x
            rhs-kt | {chord: {section: 'CHS 193.7x8'}} | chord.section | chs-kt
            chs-y | {brace1: {section: null, d: 100, h: 100, t: 5}} | brace1.h | circular
            chs-y | {brace1: {section: null, d: 100, t: 50}} | brace1.t | no hollow
            chs-y | {brace1: {ro: 10}} | brace1.ro | circular
            chs-y | {arrangement: 'KK', phi: 60, loads: [{N1: 1, N0: 0}]} | arrangement | can be TT
            chs-y | {phi: 60} | phi | TT or KK
            chs-x | {arrangement: 'XX'} | loads.1.Nxx | is required
            chs-x | {loads: [{N1: 1, Nxx: 1}]} | loads.1.Nxx | only with the arrangement XX
            chs-kt | {eccentricity: 0} | eccentricity | gap1
            chs-kt | {brace3: {theta: 80}} | brace3.theta | must be 90
            rhs-plate | {brace1: {b: 0.16}} | brace1.b | in m
            rhs-plate | {brace1: {shape: null, b: null, t: null, section: 'SHS 100x5'}} | brace1.section | rhs-y
            rhs-y | {flangePlate: {t: 12, b: 190, length: 400}} | flangePlate.grade | or else fy
            rhs-knee | {theta: 181} | theta | at most 180
            """)
    void namesTheFieldAndTheCause(String type, String patch, String field, String cause) {
        Fixtures.assertInvalid(Fixtures.exampleItem(type, patch), field, cause);
    }
}
