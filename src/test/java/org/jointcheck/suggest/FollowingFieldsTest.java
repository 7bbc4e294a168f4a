package org.jointcheck.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must change with a free field, so that the candidate can exist. */
class FollowingFieldsTest {
    /** The net section of a flat 120 wide with two holes of 18 carries 0.9·84·360/1.25 = 21.8 kN for each mm. */
    private static final String FLAT =
            "{brace: {section: 'FL 120x8', process: null, grade: 'S235'}, tab: null, loads: [{N: 200}]}";

    private static JsonNode suggest(String type, String patch, String... free) {
        return new Suggester(Fixtures.CHECKER)
                .suggest(
                        JointCheck.read(Fixtures.input(Fixtures.exampleItem(type, patch)), CheckOptions.DEFAULT),
                        Stream.of(free).map(FreeField::parse).toList())
                .item()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"brace.t", "brace.section"})
    void aFlatGetsAnotherName(String free) {
        assertThat(suggest("brace-end", FLAT, free).at("/brace/section").asText())
                .isEqualTo("FL 120x10");
    }

    /** Under 600 kN, M = 5.4 kNm. With 50 mm, (5.4/6.17)² + (300/443)² = 1.22; with 55 mm it is 0.75. */
    @Test
    void theHolesGrowWithTheirPin() {
        JsonNode pin = suggest("pin", "{loads: [{N: 600}]}", "pin.d").get("pin");

        assertThat(List.of(pin.get("d").asInt(), pin.get("d0").asInt())).containsExactly(55, 56);
    }

    @Test
    void twoGapsReplaceAnEccentricity() {
        JsonNode item = suggest("rhs-kt", "{gap1: null, gap2: null, eccentricity: 0}", "gap1=30", "gap2=30");

        assertThat(item.fieldNames()).toIterable().contains("gap1", "gap2").doesNotContain("eccentricity");
    }

    @Test
    void aHaunchKeepsItsWeld() {
        Location place = Location.of("item");
        Design haunched =
                new Design(new Node.Group(Map.of(), place)).with("haunch.a", 5).with("haunch.tw", 8);

        assertThat(Alteration.of(haunched, "haunch.section", "IPE 450").values())
                .containsOnlyKeys("haunch.a", "haunch.section");
    }
}
