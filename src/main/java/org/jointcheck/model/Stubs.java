package org.jointcheck.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.frame.Axes;
import org.jointcheck.input.frame.FrameNode;
import org.jointcheck.input.frame.ModelMember;
import org.jointcheck.input.frame.Structure;
import org.jointcheck.input.frame.Vector;

/** Cuts the members of a model into their stubs. */
final class Stubs {
    private final Structure structure;
    private final Profiles profiles;
    private final Tolerances tolerances;
    private final Map<String, Long> membersAtNode;

    Stubs(Structure structure, Profiles profiles, Tolerances tolerances) {
        this.structure = structure;
        this.profiles = profiles;
        this.tolerances = tolerances;
        this.membersAtNode = structure.members().stream()
                .flatMap(member -> member.nodes().stream())
                .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
    }

    Stream<Stub> of(ModelMember member) {
        int last = member.nodes().size() - 1;
        return IntStream.rangeClosed(0, last)
                .filter(index -> index == 0 || index == last || member.straight() || !onlyShapes(member, index))
                .boxed()
                .flatMap(index -> Stream.of(true, false)
                        .filter(forward -> index != (forward ? last : 0))
                        .map(forward -> stub(member, index, forward)));
    }

    /** Whether an inner node does nothing but give a curved member its shape. */
    private boolean onlyShapes(ModelMember member, int index) {
        FrameNode node = structure.node(member.nodes().get(index));
        return membersAtNode.getOrDefault(node.key(), 0L) == 1
                && !node.support().exists()
                && !node.has(FrameNode.Mark.LINK);
    }

    private Stub stub(ModelMember member, int index, boolean forward) {
        FrameNode node = structure.node(member.nodes().get(index));
        FrameNode next = structure.node(member.nodes().get(index + (forward ? 1 : -1)));
        Axes axes = axes(member, next.point().minus(node.point()).times(forward ? 1 : -1));
        Vector up = structure.up();
        boolean column = Angles.betweenLines(axes.x(), up) <= tolerances.column();
        boolean level = Angles.SQUARE - Angles.betweenLines(axes.z(), up) <= tolerances.column();
        List<Profile> along = sectionsFrom(member, index);
        return new Stub(
                member,
                index,
                forward,
                node,
                next,
                axes,
                level || axes.z().dot(up) > 0 ? axes.z() : axes.z().times(-1),
                column,
                level && !column,
                along.get(0),
                along.get(Math.min(1, along.size() - 1)));
    }

    /** Where the file gives none, any will do to sort the stub: its connections are invalid. */
    private Axes axes(ModelMember member, Vector along) {
        Axes given = member.axes();
        if (given != null && member.straight()) {
            return given;
        }
        return Stream.of(given == null ? structure.up() : given.z(), Vector.X, Vector.Y)
                .flatMap(z -> Axes.withZTowards(along, z).stream())
                .findFirst()
                .orElseThrow(() -> new InputException(member.location(), "two nodes of this member lie in one point"));
    }

    /** In the order in which they follow from an end. At an inner node, the smallest stands for all. */
    private List<Profile> sectionsFrom(ModelMember member, int index) {
        List<Profile> along =
                new ArrayList<>(member.sections().stream().map(profiles::of).toList());
        if (index == member.nodes().size() - 1) {
            Collections.reverse(along);
        } else if (index > 0) {
            return List.of(Collections.min(along, Comparator.comparingDouble(Profile::area)));
        }
        return along;
    }
}
