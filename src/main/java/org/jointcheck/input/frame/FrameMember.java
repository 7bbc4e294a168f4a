package org.jointcheck.input.frame;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What a file says of a member, beside its forces. Nodes are {@linkplain Names#key keys}.
 *
 * @param nodes its start and its end; empty if the file does not tell
 * @param innerNodes those between its ends that it is joined to
 * @param length in m; NaN if the file does not tell
 */
public record FrameMember(
        List<String> nodes, List<String> innerNodes, double length, Offsets offsets, Orientation orientation) {

    public static final FrameMember UNKNOWN = between(List.of(), Orientation.UNSTATED);

    /** All that is known of a member in the forces of a program that has no end offsets. */
    public static final FrameMember WITHOUT_OFFSETS =
            new FrameMember(List.of(), List.of(), Double.NaN, Offsets.NONE, Orientation.UNSTATED);

    /** How far from each node the forces begin, in m; NaN if the file does not tell. */
    public record Offsets(double start, double end) {
        public static final Offsets NONE = new Offsets(0, 0);
        public static final Offsets UNKNOWN = new Offsets(Double.NaN, Double.NaN);
    }

    /** A member of which no more is known. */
    public static FrameMember between(List<String> nodes, Orientation orientation) {
        return new FrameMember(nodes, List.of(), Double.NaN, Offsets.UNKNOWN, orientation);
    }

    /** From the first of two nodes to the second; empty unless both have coordinates, and differ. */
    public static Optional<Vector> span(List<String> ends, Map<String, Vector> points) {
        List<Vector> known =
                ends.stream().map(points::get).filter(Objects::nonNull).toList();
        return known.size() == 2
                ? Optional.of(known.get(1).minus(known.get(0))).filter(span -> span.length() > 0)
                : Optional.empty();
    }

    public boolean hasLength() {
        return !Double.isNaN(length);
    }

    /** What two files say together. */
    public FrameMember and(FrameMember other) {
        return new FrameMember(
                nodes.isEmpty() ? other.nodes : nodes,
                innerNodes.isEmpty() ? other.innerNodes : innerNodes,
                hasLength() ? length : other.length,
                offsets.equals(Offsets.UNKNOWN) ? other.offsets : offsets,
                Collections.min(List.of(orientation, other.orientation)));
    }
}
