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

    /** The paths of the item's fields that name the member. Of several, the force largest in size is taken. */
    String[] of() default "member";

    enum Force {
        /** N, tension positive. */
        AXIAL,
        /** The size of Vz. */
        SHEAR,
        /** My, or Mz of a member that is {@code rotated}. */
        IN_PLANE_MOMENT,
        /** Mz, or My of a member that is {@code rotated}. */
        OUT_OF_PLANE_MOMENT
    }
}
