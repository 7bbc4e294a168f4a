package org.jointcheck.family.hollow;

import java.util.Objects;
import java.util.function.Function;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.LoadInput;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Forming;
import org.jointcheck.steel.HollowName;
import org.jointcheck.steel.HollowSection;
import org.jointcheck.steel.Material;
import org.jointcheck.steel.Steel;
import org.jointcheck.unit.Unit;

/** A chord or a brace, with its section and steel settled. */
record Member(String part, HollowSection section, Forming forming, Steel steel, TubeInput input) {
    static Member read(String part, TubeInput input, Catalogue catalogue, Remarks remarks) {
        HollowName size = input.size().read(part, catalogue.sections(), remarks);
        Forming forming = Objects.requireNonNull(size.forming());
        HollowSection section = catalogue.cornerRadii().section(size.h(), size.b(), size.t(), forming, input.ro());
        double least = Math.min(size.h(), size.b());
        if (2 * section.ro() > least) {
            remarks.invalid(
                    input.ro() != null ? part + ".ro" : input.size().field(part, "t"),
                    "corners of radius " + Unit.LENGTH.format(section.ro()) + " do not fit into "
                            + Unit.LENGTH.format(least));
        }
        return new Member(part, section, forming, input.steel().read(size.t(), part + ".", catalogue, remarks), input);
    }

    Tube tube() {
        TubeInput.Measured measured =
                Objects.requireNonNullElse(input.measured(), new TubeInput.Measured(null, null, null));
        return new Tube(
                part,
                part.equals(Chord.PART),
                section.h(),
                section.b(),
                section.t(),
                section.ro(),
                section.ri(),
                steel.fy(),
                forming == Forming.COLD,
                input.cornerWeldable(),
                measured.h(),
                measured.b(),
                measured.t());
    }

    /** With the strengths as they are given: it is those that a mill certificate vouches for. */
    Material material() {
        return new Material(
                part,
                Objects.requireNonNullElse(input.steel().fy(), steel.fy()),
                input.steel().fu() != null ? input.steel().fu() : steel.fu(),
                input.elongation(),
                input.uniformStrain());
    }

    /** The fact of this member as a chord. */
    <L extends LoadInput> Chord asChord(LoadCases<L> loads, Function<L, Forces> forces) {
        return new Chord(
                section.h(),
                section.b(),
                section.t(),
                section.ro(),
                steel.fy(),
                steel.fu(),
                steel.nominalFy(),
                forming == Forming.COLD,
                section.area(),
                section.elasticModulus(),
                section.plasticModulus(),
                loads.optional(load -> forces.apply(load).N0a()),
                loads.optional(load -> forces.apply(load).N0b()),
                loads.optional(load -> forces.apply(load).N0()),
                loads.force(load -> forces.apply(load).M0()),
                section.turned().elasticModulus(),
                loads.force(load -> forces.apply(load).M0op()),
                loads.optional(load -> forces.apply(load).V0()),
                loads.force(load -> forces.apply(load).V0op()),
                loads.force(load -> forces.apply(load).T0()));
    }
}
