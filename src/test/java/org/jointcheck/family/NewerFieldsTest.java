package org.jointcheck.family;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.FormatOne;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewerFieldsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            end-plate | {beam: {slope: 6}}                                           | beam.slope
            end-plate | {weld: {afBottom: 3}}                                        | weld.afBottom
            member    | {section: 'CHS 168.3x8'}                                     | section
            member    | {ltMethod: 'general'}                                        | ltMethod
            rhs-y     | {arrangement: 'TT', phi: 60}                                 | arrangement
            rhs-y     | {flangePlate: {t: 12, b: 190, length: 400, grade: 'S355'}}   | flangePlate
            """)
    void theRulesOfTheFirstReleaseRefuseWhatTheyWouldPassOver(String type, String patch, String field) {
        var result = FormatOne.CHECKER.check(Fixtures.input(Fixtures.exampleItem(type, patch)), CheckOptions.DEFAULT);

        assertThat(result.items().get(0).errors()).singleElement().satisfies(error -> {
            assertThat(error.field()).isEqualTo(field);
            assertThat(error.message()).contains("release 0.1.0");
        });
    }
}
