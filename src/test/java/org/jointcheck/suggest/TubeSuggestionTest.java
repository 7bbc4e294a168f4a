package org.jointcheck.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.junit.jupiter.api.Test;

/** The resistances are those of Tables 7.2, 7.11 and 7.17, worked out separately. */
class TubeSuggestionTest {
    /** γ^0.2·fy·t²·(2.8 + 14.2β²) is 209.6 kN at t = 6, 228.8 at 6.3 and 351.8 at 8. */
    private static final String ROUND = """
            {id: 'T', type: 'chs-y', weld: {type: 'butt'}, chord: {section: 'CHS 168.3x6', grade: 'S355'},
             brace1: {section: 'CHS 114.3x5', grade: 'S355', theta: 90}, loads: [{N1: 220, N0: 10, V0: 110}]}
            """;

    private static JsonNode suggest(String item, String free) {
        return new Suggester(Fixtures.CHECKER)
                .suggest(
                        JointCheck.read(Fixtures.input(Fixtures.item(item)), CheckOptions.DEFAULT),
                        List.of(FreeField.parse(free)))
                .item()
                .orElseThrow();
    }

    @Test
    void theWallOfARoundTubeChangesItsName() {
        assertThat(suggest(ROUND, "chord.t").at("/chord/section").asText()).isEqualTo("CHS 168.3x6.3");
    }

    /** 139.7x8 has 3310 mm², and 168.3x6.3 has 3206; between 3059 and that lie only thinner walls and tubes below the brace. */
    @Test
    void theLightestTubeOfTheRangeThatHolds() {
        assertThat(suggest(ROUND, "chord.section").at("/chord/section").asText())
                .isEqualTo("CHS 168.3x6.3");
    }

    /** With βp = 100/188, the plate resists 2.881·t² kN: 184 at 8 mm, 288 at 10. It needs 100 + √(188·88) = 229 mm. */
    @Test
    void aFlangePlateAsTheRemedy() {
        JsonNode item = suggest("""
                {id: 'T', type: 'rhs-y', weld: {type: 'butt'}, chord: {section: 'SHS 200x6', grade: 'S355', process: 'hot'},
                 brace1: {section: 'SHS 100x4', grade: 'S355', theta: 90}, loads: [{N1: 250, N0: 10, V0: 125}]}
                """, "flangePlate.t");

        assertThat(item.get("flangePlate")).isEqualTo(Fixtures.json("{t: 10, grade: 'S355', b: 188, length: 230}"));
    }
}
