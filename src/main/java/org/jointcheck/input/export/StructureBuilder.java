package org.jointcheck.input.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jointcheck.input.Assumption;
import org.jointcheck.input.InputException;
import org.jointcheck.input.frame.FrameNode;
import org.jointcheck.input.frame.ModelMember;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Omitted;
import org.jointcheck.input.frame.Structure;
import org.jointcheck.input.frame.Support;
import org.jointcheck.input.frame.Vector;

/** Gathers the parts of a model as a reader meets them, and refuses those that do not fit together. */
final class StructureBuilder {
    /** In m: a node this near to a member's axis lies on it. */
    private static final double ON_AXIS = 0.001;

    private final Vector up;
    private final Map<String, FrameNode> nodes = new LinkedHashMap<>();
    private final Map<String, Support> supports = new HashMap<>();
    private final Map<String, Set<FrameNode.Mark>> marks = new HashMap<>();
    private final Map<String, ModelMember> members = new LinkedHashMap<>();
    private final Set<Assumption> assumptions = new LinkedHashSet<>();
    private final List<Omitted> leftOut = new ArrayList<>();

    StructureBuilder(Vector up) {
        this.up = up;
    }

    void addNode(TableRow row, String name, Optional<Vector> point) {
        Vector known = point.orElseThrow(() -> row.fault("node " + name + " lacks its global coordinates"));
        FrameNode earlier =
                nodes.putIfAbsent(Names.key(name), new FrameNode(name, row.location(), known, Support.NONE, Set.of()));
        if (earlier != null) {
            throw row.fault(
                    "node " + name + " is also defined at " + earlier.location().within());
        }
    }

    /** Refuses the row that names a node which the model lacks. */
    Vector point(TableRow row, String node) {
        FrameNode known = nodes.get(node);
        if (known == null) {
            throw row.fault(node.isEmpty() ? "this row lacks a node" : "the model has no node " + node);
        }
        return known.point();
    }

    /** From the first of a member's nodes to the last; never of length 0. */
    Vector span(TableRow row, List<String> path) {
        if (path.size() < 2) {
            throw row.fault("a member needs two nodes");
        }
        path.forEach(node -> point(row, node));
        Vector span = point(row, path.get(path.size() - 1)).minus(point(row, path.get(0)));
        if (span.length() >= ON_AXIS) {
            return span;
        } else if (path.size() > 2) {
            return span(row, path.subList(0, path.size() - 1)); // A ring.
        }
        throw row.fault("this member has no length");
    }

    /** A path with further nodes, each between the two neighbours that it lies nearest to. */
    List<String> through(TableRow row, List<String> path, Collection<String> inner) {
        List<String> all = new ArrayList<>(path);
        for (String node : inner) {
            Vector point = point(row, node);
            if (!all.contains(node)) {
                int before = IntStream.range(1, all.size())
                        .boxed()
                        .min(Comparator.comparingDouble(
                                i -> point.distanceTo(point(row, all.get(i - 1)), point(row, all.get(i)))))
                        .orElseThrow();
                all.add(before, node);
            }
        }
        return List.copyOf(all);
    }

    /** The nodes that lie on the line between two points, and at neither. */
    List<String> nodesBetween(Vector start, Vector end) {
        return nodes.entrySet().stream()
                .filter(node -> node.getValue().point().liesBetween(start, end, ON_AXIS))
                .map(Map.Entry::getKey)
                .toList();
    }

    void addMember(ModelMember member) {
        ModelMember earlier = members.putIfAbsent(Names.key(member.name()), member);
        if (earlier != null) {
            throw new InputException(
                    member.location(),
                    "member " + member.name() + " is also defined at "
                            + earlier.location().within());
        }
    }

    /** Empty if the model has no member with this key. */
    List<String> nodesOf(String member) {
        return Optional.ofNullable(members.get(member)).map(ModelMember::nodes).orElse(List.of());
    }

    void addSupport(TableRow row, String node, Support support) {
        point(row, node);
        supports.merge(node, support, Support::and);
    }

    void mark(Collection<String> keys, FrameNode.Mark mark) {
        keys.forEach(node -> marks.computeIfAbsent(node, unused -> EnumSet.noneOf(FrameNode.Mark.class))
                .add(mark));
    }

    /** Marks its corners, and the nodes that lie in it. */
    void addSlab(List<String> corners) {
        Panel panel = new Panel(corners.stream()
                .map(nodes::get)
                .filter(Objects::nonNull)
                .map(FrameNode::point)
                .toList());
        mark(corners, FrameNode.Mark.SLAB);
        mark(
                nodes.entrySet().stream()
                        .filter(node -> panel.contains(node.getValue().point()))
                        .map(Map.Entry::getKey)
                        .toList(),
                FrameNode.Mark.SLAB);
    }

    void assume(String field, String value) {
        assumptions.add(new Assumption(field, value));
    }

    void leaveOut(String what, String why) {
        leftOut.add(new Omitted(what, why));
    }

    Structure build(boolean showsLoads, boolean signsKnown) {
        nodes.replaceAll((key, node) -> new FrameNode(
                node.name(),
                node.location(),
                node.point(),
                supports.getOrDefault(key, Support.NONE),
                Set.copyOf(marks.getOrDefault(key, Set.of()))));
        return new Structure(
                up,
                Collections.unmodifiableMap(nodes),
                List.copyOf(members.values()),
                showsLoads,
                signsKnown,
                List.copyOf(assumptions),
                List.copyOf(leftOut));
    }
}
