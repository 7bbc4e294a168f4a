package org.jointcheck.input.forces;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;

/** An item that names members, with the loads that force tables give it. */
record Linked(ItemResult result, List<String> loads) {
    private static final String LEFT_OUT = "jointcheck/forces/left-out";

    static InputSource csv(String rows) {
        return InputSource.of("forces.csv", rows);
    }

    static CheckOptions forces(InputSource... files) {
        return CheckOptions.DEFAULT.withForces(List.of(files));
    }

    /** The example of a type without its loads; {@code fields} are those of each load that {@link #loads} shows. */
    static Linked of(String type, String link, CheckOptions options, String... fields) {
        Job job = JointCheck.read(Fixtures.input(Fixtures.exampleItem(type, "{loads: null}", link)), options);
        InputItem item = job.items().get(0);
        Node.Group tree = item.fields(Fixtures.RULES.types().shape(type).orElseThrow(), new Remarks(item.location()));
        List<String> loads = tree.child(Shape.LOADS).stream()
                .flatMap(list -> ((Node.Sequence) list).elements().stream())
                .map(load -> Stream.concat(Stream.of("name"), Arrays.stream(fields))
                        .map(field ->
                                ((Node.Group) load).text(field).orElse("none").replaceFirst("\\.0$", ""))
                        .collect(Collectors.joining(" ")))
                .toList();
        return new Linked(Fixtures.CHECKER.check(job, options).items().get(0), loads);
    }

    String errors() {
        return result.errors().toString();
    }

    List<String> assumptions() {
        return result.assumptions().stream()
                .map(assumption -> assumption.field() + ": " + assumption.value())
                .toList();
    }

    /** Its status and its words. */
    String leftOut() {
        Finding finding = Fixtures.finding(result, LEFT_OUT);
        return finding.status().key() + " " + finding.comment();
    }
}
