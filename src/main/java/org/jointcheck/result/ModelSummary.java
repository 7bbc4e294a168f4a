package org.jointcheck.result;

import java.util.List;
import org.jointcheck.input.Location;
import org.jointcheck.input.frame.Omitted;
import org.jointcheck.input.frame.Vector;

/**
 * What a run found of a frame model as a whole.
 *
 * @param nodes how many the file has, like {@code members}
 * @param leftOut the parts that give no connection
 * @param idleDetails those that no connection has taken
 * @param up the direction against gravity
 * @param lines every member, from node to node
 */
public record ModelSummary(
        String file,
        int nodes,
        int members,
        int steelMembers,
        Equilibrium equilibrium,
        List<Omitted> leftOut,
        List<IdleDetail> idleDetails,
        Vector up,
        List<Line> lines) {

    /**
     * The balance of the nodes.
     *
     * @param tested how many are free, and have all their forces
     */
    public record Equilibrium(int tested, List<Imbalance> imbalances) {
        public int holding() {
            return tested - imbalances.size();
        }
    }

    public record Imbalance(String node, Status status, String remark) {}

    public record IdleDetail(String name, Location location) {}

    /** Its points are in m. */
    public record Line(String member, Vector from, Vector to, boolean steel) {}
}
