package org.jointcheck.model.item;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Shape;
import org.jointcheck.input.TreeEdit;
import org.jointcheck.input.TreeItem;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Status;
import org.jointcheck.text.Numbers;

/** Finds the pinned joints that stand where the model has a moment. */
final class Hinges {
    private static final String STRAY = "jointcheck/loads/stray";
    private static final String NO_METHOD = "jointcheck/loads/no-method";

    private Hinges() {}

    /** Only the type's rules know what is stray, so they are asked about the largest moment alone. */
    static Optional<Finding> of(Site site, Node.Group fields, Loads loads, Function<InputItem, ItemResult> checker) {
        double moment = loads.largest().getOrDefault("M", 0.0);
        if (moment == 0 || site.connection().isHinged()) {
            return Optional.empty();
        }
        Location place = fields.location();
        Node load = new Node.Group(Map.of("M", new Node.Scalar(Double.toString(moment), place)), place);
        Node.Group alone = TreeEdit.with(fields, Shape.LOADS, new Node.Sequence(List.of(load), place));
        Set<String> rules = checker.apply(new TreeItem(alone)).findings().stream()
                .map(finding -> finding.rule().id())
                .collect(Collectors.toSet());
        return rules.contains(STRAY)
                ? Optional.empty()
                : Optional.of(ModelRule.HINGE.finding(
                        rules.contains(NO_METHOD) ? Status.FAIL : Status.NOT_CHECKED,
                        site.connection().stub().name() + " is not hinged, and has M = " + Numbers.brief(moment)
                                + " kNm."));
    }
}
