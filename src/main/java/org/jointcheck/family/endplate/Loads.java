package org.jointcheck.family.endplate;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.LoadInput;
import org.jointcheck.input.Remarks;
import org.jspecify.annotations.Nullable;

/** What the loads of the three types share. */
final class Loads {
    private Loads() {}

    /** The load cases; one without any of its {@code components} makes the item invalid, under the name of the first. */
    static <L extends LoadInput> LoadCases<L> read(
            @Nullable List<L> given, String first, Function<L, Stream<@Nullable Double>> components, Remarks remarks) {
        LoadCases<L> loads = new LoadCases<>(given, remarks);
        for (int i = 0; i < loads.all().size(); i++) {
            remarks.require(
                    components.apply(loads.all().get(i)).anyMatch(Objects::nonNull),
                    LoadCases.field(i, first),
                    "is required, or else another force");
        }
        return loads;
    }
}
