package org.jointcheck.family.member;

import org.jointcheck.input.FieldPath;
import org.jointcheck.steel.AngleSection;

/**
 * One angle, or two back to back.
 *
 * @param group the name of their fields, and the part of their findings; empty in a member
 * @param area that of one angle
 */
public record AngleSet(String group, AngleSection section, int count, double area, boolean onShortLeg) {

    public double connectedLeg() {
        return onShortLeg ? section.b() : section.h();
    }

    public double freeLeg() {
        return onShortLeg ? section.h() : section.b();
    }

    /** What comes before the name of one of their fields in a path. */
    public String prefix() {
        return FieldPath.of(group, "");
    }
}
