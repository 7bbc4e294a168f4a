package org.jointcheck.input.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Survey;
import org.jointcheck.input.frame.Force;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Station;
import org.jointcheck.text.Keywords;

/** Reads small files for the tests of the programs' readers. */
final class Exports {
    private Exports() {}

    static Export read(InputSource file) {
        return Export.read(List.of(Survey.of(file)), List.of(Program.values()), null, member -> Wanted.ALL);
    }

    static Frame frame(InputSource file) {
        return read(file).frame();
    }

    static Frame frame(String text) {
        return frame(InputSource.of("forces.txt", text));
    }

    static List<Station> rows(Frame frame, String member) {
        return Objects.requireNonNull(frame.stations().get(member));
    }

    static FrameMember member(Frame frame, String name) {
        return Objects.requireNonNull(frame.members().get(name));
    }

    /** Each loading as its name and its role, with a star for an envelope and a plus for a sum that can be formed. */
    static List<String> loadings(Frame frame) {
        return frame.loadings().stream()
                .map(loading -> loading.name() + " " + Keywords.of(loading.role()) + (loading.envelope() ? "*" : "")
                        + (loading.recipe().additive() && !loading.envelope() ? "+" : ""))
                .toList();
    }

    /** {@code expected} are N, Vy, Vz, Mx, My and Mz. */
    static void assertForces(Station row, double... expected) {
        assertThat(Force.ALL.stream().mapToDouble(row.forces()::get).toArray()).containsExactly(expected, within(1e-3));
    }

    static void assertRefused(InputSource file, String... words) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    static void assertRefused(String text, String... words) {
        assertRefused(InputSource.of("forces.txt", text), words);
    }
}
