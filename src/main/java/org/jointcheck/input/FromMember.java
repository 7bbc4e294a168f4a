package org.jointcheck.input;

import java.util.List;

/**
 * Says of a load field which force of a frame member it takes, when the loads come from a force table.
 *
 * @param of the paths of the item's fields that name the member. Of several, the force largest in size is taken
 * @param along whether it takes the largest force along the whole member, and not the one at a node
 */
public record FromMember(Force value, List<String> of, Sign sign, boolean along) {
    /** y and z swap for a member that is {@code rotated}. */
    public enum Force {
        /** N, tension positive. */
        AXIAL,
        /** Vz, along the web. */
        SHEAR,
        /** Vy. */
        OUT_OF_PLANE_SHEAR,
        /** Mx. */
        TORSION,
        /** My. */
        IN_PLANE_MOMENT,
        /** Mz. */
        OUT_OF_PLANE_MOMENT
    }

    /** What a positive value of the field means. */
    public enum Sign {
        /** The same as in the section force. */
        SECTION,
        /** The member presses down on its support. */
        DOWNWARD,
        /** The top flange is in tension. A table must have this moment, which the joint is there to carry. */
        HOGGING,
        /** The sign counts, and no force table tells it. */
        OPEN
    }
}
