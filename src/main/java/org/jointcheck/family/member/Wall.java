package org.jointcheck.family.member;

import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Symbol;
import org.jointcheck.unit.Unit;

@Fact("The flat walls of one kind in a cross-section. A kind that the shape lacks has the count 0.")
public record Wall(
        @Symbol("web, flange or outstand") String part,
        @Symbol("whether it is a web") boolean web,
        @Symbol("whether the wall has a free edge") boolean outstand,
        @Symbol("how many the section has") double count,
        @Symbol(value = "flat width", unit = Unit.LENGTH) double c,
        @Symbol(value = "thickness", unit = Unit.LENGTH) double t)
        implements Part {
    static Wall webs(int count, double c, double t) {
        return new Wall("web", true, false, count, c, t);
    }

    static Wall flanges(double c, double t) {
        return new Wall("flange", false, false, c > 0 ? 2 : 0, c, t);
    }

    static Wall outstands(double c, double t) {
        return new Wall("outstand", false, true, c > 0 ? 4 : 0, c, t);
    }
}
