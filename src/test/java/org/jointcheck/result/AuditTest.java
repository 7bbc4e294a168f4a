package org.jointcheck.result;

import static org.assertj.core.api.Assertions.assertThat;

import org.jointcheck.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The joint's chord face resists 606.62 kN, so 500 kN use 0.8242 of it. */
class AuditTest {
    private static final String LOADED = "{loads: [{N1: -500, N2: 500, N0a: 0}], eccentricityModelled: true}";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "utilisation | 0.81 | INFO", "utilisation | 0.80 | WARNING", "utilisation | 1.5 | INFO",
                "resistance | 618 | INFO", "resistance | 620 | WARNING", "resistance | 100 | INFO",
                "classification | {zone: 'en1993-1-8', chordClass: 1} | INFO",
                        "classification | {zone: 'extended'} | WARNING"
            })
    void warnsOfAClaimMoreThanTwoPercentOnTheUnsafeSide(String key, String claim, Status status) {
        ItemResult item =
                Fixtures.check(Fixtures.item(Fixtures.K_JOINT, LOADED, "{claimed: {" + key + ": " + claim + "}}"));

        assertThat(Fixtures.finding(item, "jointcheck/audit/" + key).status()).isEqualTo(status);
        assertThat(item.verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void warnsOfAnyClaimWhereNoMethodCoversTheItem() {
        ItemResult item =
                Fixtures.check(Fixtures.item(Fixtures.K_JOINT, "{brace1: {theta: 20}, claimed: {utilisation: 5}}"));

        assertThat(Audit.disputes(item))
                .singleElement()
                .extracting(Finding::comment)
                .isEqualTo("Claimed at 5.00, but no method covers the item.");
    }
}
