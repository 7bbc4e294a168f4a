package org.jointcheck.model;

import java.util.List;
import java.util.Optional;
import org.jointcheck.input.frame.Fixity;
import org.jointcheck.input.frame.FrameNode;
import org.jointcheck.input.frame.Vector;
import org.jspecify.annotations.Nullable;

/**
 * A node with the members that meet there.
 *
 * @param stubs those of steel, as they sort
 * @param foreign those of other materials
 * @param onBearing whether a support holds it vertically, or a column that is not steel
 */
public record Junction(
        FrameNode node,
        List<Stub> stubs,
        List<Stub> foreign,
        boolean onBearing,
        @Nullable Carrier carrier) {

    static Junction of(List<Stub> all, Vector up, Tolerances tolerances) {
        FrameNode node = all.get(0).node();
        List<Stub> steel = all.stream()
                .filter(stub -> stub.member().isSteel())
                .sorted(Stub.ORDER)
                .toList();
        List<Stub> foreign = all.stream().filter(stub -> !steel.contains(stub)).toList();
        boolean onColumn = foreign.stream().anyMatch(Stub::isColumn);
        boolean onBearing = onColumn || node.support().along(up) != Fixity.FREE;
        Optional<Carrier> carrier = new Carriers(steel, tolerances).choose(onBearing, onColumn);
        return new Junction(node, steel, foreign, onBearing, carrier.orElse(null));
    }

    /** The stubs that are no part of the carrier. */
    public List<Stub> fastened() {
        return stubs.stream().filter(stub -> !carries(stub)).toList();
    }

    public boolean carries(Stub stub) {
        return carrier != null && carrier.has(stub);
    }

    /** Empty if it has no carrier. */
    public List<Stub> carrierStubs() {
        return carrier == null ? List.of() : carrier.stubs();
    }

    /** Whether a support, a link or a slab takes forces from it. */
    boolean isHeld() {
        return node.support().exists() || node.has(FrameNode.Mark.LINK) || node.has(FrameNode.Mark.SLAB);
    }

    boolean isTip() {
        return stubs.size() == 1 && foreign.isEmpty() && !isHeld();
    }
}
