package org.jointcheck.family.endplate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jointcheck.formula.Values;
import org.junit.jupiter.api.Test;

class RowWalkTest {
    private static final Component.Kind PLATE = Component.Kind.END_PLATE_BENDING;
    private static final Component.Kind WEB = Component.Kind.BEAM_WEB_TENSION;

    private final RowWalk walk = new RowWalk(List.of(
            component(WEB, 1, 2, 150),
            component(WEB, 1, 1, 100),
            component(PLATE, 1, 1, 100),
            component(PLATE, 2, 2, 90),
            component(PLATE, 3, 3, 80)));

    private static Component component(Component.Kind kind, int first, int last, double force) {
        int rows = last - first + 1;
        return new Component(
                kind,
                new Stub(new Run(first, last, false, 0, true), false, false, true, rows, 1, 1, 10 + rows, 0),
                force);
    }

    @Test
    void aLaterRowGetsWhatItsGroupHasLeft() {
        assertThat(walk.next(1, Map.of()).limit())
                .as("the earlier kind on a tie")
                .isEqualTo(PLATE);

        RowWalk.Share second = walk.next(2, Map.of());

        assertThat(second.force()).isEqualTo(50);
        assertThat(second.group()).isEqualTo(new Run(1, 2, false, 0, true));
        assertThat(second.left()).isEqualTo(Map.of(PLATE, 90.0, WEB, 50.0));
        assertThat(walk.mostPerLength(WEB)).isEqualTo(150 / 12.0);
    }

    @Test
    void itWalksUpwardsAsWell() {
        assertThat(IntStream.of(3, 2, 1)
                        .mapToDouble(row -> walk.next(row, Map.of()).force()))
                .containsExactly(80.0, 90.0, 60.0);
    }

    @Test
    void aFurtherLimitThatIsOverdrawnLeavesNothingAndAnAbsentOneDropsOut() {
        RowWalk.Share share =
                walk.next(1, Map.of(Component.Kind.PANEL_SHEAR, -5.0, Component.Kind.TRIANGULAR, Values.ABSENT));

        assertThat(share.force()).isZero();
        assertThat(share.limit()).isEqualTo(Component.Kind.PANEL_SHEAR);
        assertThat(share.left()).doesNotContainKey(Component.Kind.TRIANGULAR);
    }
}
