package org.jointcheck.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says of a load field which force of a frame member it takes, when the loads come from a force table. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface FromMember {

    Force value();

    /** The paths of the item's fields that name the member. Two are the sides of a chord, the one that the first brace leans towards first; the force larger in size is taken. */
    String[] of() default "member";

    Sign sign() default Sign.SECTION;

    /** Whether the field takes the largest force along the whole member, and not the one at a node. */
    boolean along() default false;

    /** y and z swap for a member that is {@code rotated}. */
    enum Force {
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
    enum Sign {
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
