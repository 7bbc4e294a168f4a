package org.jointcheck.fact;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jointcheck.unit.Unit;

/**
 * Describes a component of a fact. One that is a {@code double}, a {@code boolean}, their nullable box or a {@link
 * Series} is a symbol in the formulas of each rule that matches the fact. Numbers are in N, mm, rad and degrees.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Symbol {
    /** What it stands for. */
    String value();

    Unit unit() default Unit.NONE;

    /**
     * The input field to ask for when it is absent. <code>{part}</code> stands for the fact's part, <code>{PART}</code>
     * for that in capitals, and <code>{group}</code> for its {@link Grouped group}.
     */
    String field() default "";

    /** For a series: whether it holds true or false. */
    boolean truth() default false;
}
