package org.jointcheck.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jointcheck.input.InputError;
import org.jointcheck.input.frame.Axes;
import org.jointcheck.input.frame.Fixity;
import org.jointcheck.input.frame.FrameNode;
import org.jointcheck.input.frame.ModelMember;
import org.jointcheck.input.frame.Outline;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.text.NaturalOrder;
import org.jspecify.annotations.Nullable;

/**
 * A member as it leaves a node. At an inner node, a member has two.
 *
 * @param index of the node, counted from 0 along the member
 * @param forward whether it leaves towards the member's end
 * @param axes the member's own, in which its forces are given
 * @param top the direction of the flange that faces up; where neither does, z
 * @param beyondTaper the section where the taper that begins here ends; else {@code profile}
 */
public record Stub(
        ModelMember member,
        int index,
        boolean forward,
        FrameNode node,
        FrameNode next,
        Axes axes,
        Vector top,
        boolean isColumn,
        boolean liesFlat,
        Profile profile,
        Profile beyondTaper) {

    public static final Comparator<Stub> ORDER = Comparator.comparing(Stub::name, NaturalOrder.OF_NAMES)
            .thenComparing(stub -> stub.next.name(), NaturalOrder.OF_NAMES);

    public String name() {
        return member.name();
    }

    /** A unit vector, away from the node. */
    public Vector direction() {
        return forward ? axes.x() : axes.x().times(-1);
    }

    /** In m, to the next node. */
    public double length() {
        return next.point().minus(node.point()).length();
    }

    public Outline.Form form() {
        return profile.form();
    }

    public boolean isTube() {
        return form().isTube();
    }

    public boolean isI() {
        return form() == Outline.Form.I;
    }

    public Fixity fixity() {
        return member.axialOnly()
                ? Fixity.FREE
                : end().map(ModelMember.End::fixity).orElse(Fixity.RIGID);
    }

    public boolean isHinged() {
        return fixity() == Fixity.FREE;
    }

    public boolean isEccentric() {
        return end().map(ModelMember.End::eccentric)
                .orElse(member.start().eccentric() || member.end().eccentric());
    }

    public boolean isTapered() {
        return end().isPresent()
                ? !profile.hasSectionOf(beyondTaper)
                : Set.copyOf(member.sections()).size() > 1;
    }

    /** Empty at an inner node. */
    private Optional<ModelMember.End> end() {
        if (index == 0) {
            return Optional.of(member.start());
        }
        return index == member.nodes().size() - 1 ? Optional.of(member.end()) : Optional.empty();
    }

    /** What makes its connections invalid. */
    public List<InputError> faults() {
        return Stream.concat(profile.faults().stream(), axesFault().stream()).toList();
    }

    /** Empty if the file defines its axes, without which its forces have no direction. */
    public Optional<InputError> axesFault() {
        return member.axes() != null
                ? Optional.empty()
                : Optional.of(new InputError(
                        member.location(),
                        "",
                        "the axes of member " + name()
                                + " are not understood; give it a vector across it, or a plain angle"));
    }

    /** A model has each member once, so the rest need not be compared. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stub stub
                && stub.name().equals(name())
                && stub.index == index
                && stub.forward == forward;
    }

    @Override
    public int hashCode() {
        return 31 * name().hashCode() + 2 * index + (forward ? 1 : 0);
    }
}
