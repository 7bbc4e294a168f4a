package org.jointcheck.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jointcheck.unit.Unit;

/**
 * Defines an input field on a record component. Readers, schema, examples and the manual all follow from it. A field is
 * required unless it is {@code @Nullable} or has a fallback. A number arrives in the record in N, mm, rad and degrees.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Field {
    /** What it means. */
    String value();

    /** The unit in which users write it. */
    Unit unit() default Unit.NONE;

    Range range() default Range.POSITIVE;

    /** What stands in if it is absent, written as a user would. */
    String fallback() default "";

    /** Whether the use of the fallback is listed under the item's assumptions. */
    boolean assumed() default true;

    /** Its name in a file, where that cannot be the component's: {@code class}. */
    String name() default "";

    /** The numbers that a field may hold. */
    enum Range {
        POSITIVE,
        NOT_NEGATIVE,
        ANY
    }
}
