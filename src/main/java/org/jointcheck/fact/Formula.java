package org.jointcheck.fact;

/** A formula of a rule as a function of {@code arg1}, {@code arg2}, …, for an algorithm that searches or minimises. */
@FunctionalInterface
public interface Formula {
    /** The value in base units; NaN if it is absent. */
    double at(double... arguments);
}
