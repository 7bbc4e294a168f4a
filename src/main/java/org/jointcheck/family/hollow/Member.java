package org.jointcheck.family.hollow;

import java.util.Objects;
import java.util.function.Function;
import org.jointcheck.family.LoadCases;
import org.jointcheck.family.LoadInput;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Forming;
import org.jointcheck.steel.HollowName;
import org.jointcheck.steel.HollowSection;
import org.jointcheck.steel.Material;
import org.jointcheck.steel.NamedDimension;
import org.jointcheck.steel.Steel;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;

/** A chord or a brace, with its section and steel settled. */
record Member(String part, HollowSection section, Forming forming, Steel steel, TubeInput input) {
    /** A smaller outer size betrays another unit. */
    private static final double LEAST_SIZE = 10;

    static Member read(String part, TubeInput input, Catalogue catalogue, Remarks remarks) {
        HollowName size = input.section() == null
                ? fromDimensions(part, input, remarks)
                : fromName(part, input, input.section(), remarks);
        boolean named = input.section() != null;
        double least = Math.min(size.h(), size.b());
        if (least < LEAST_SIZE) {
            throw remarks.stop(
                    part + (named ? ".section" : size.h() < LEAST_SIZE ? ".h" : ".b"),
                    "an outer size of " + Numbers.exact(least) + " is too small for mm; is it in m or cm?");
        }
        if (2 * size.t() >= least) {
            throw remarks.stop(
                    part + (named ? ".section" : ".t"),
                    "walls of " + Unit.LENGTH.format(size.t()) + " leave no hollow in " + Unit.LENGTH.format(least));
        }
        Forming told = size.forming();
        remarks.require(
                told == null || input.process() == null || told == input.process(),
                part + ".process",
                "contradicts the section's name");
        Forming forming = told != null ? told : remarks.orAssume(input.process(), part + ".process", Forming.COLD);
        HollowSection section = catalogue.cornerRadii().section(size.h(), size.b(), size.t(), forming, input.ro());
        if (2 * section.ro() > least) {
            remarks.invalid(
                    part + (input.ro() != null ? ".ro" : named ? ".section" : ".t"),
                    "corners of radius " + Unit.LENGTH.format(section.ro()) + " do not fit into "
                            + Unit.LENGTH.format(least));
        }
        return new Member(part, section, forming, input.steel().read(size.t(), part + ".", catalogue, remarks), input);
    }

    private static HollowName fromDimensions(String part, TubeInput input, Remarks remarks) {
        if (input.h() == null && input.b() == null && input.t() == null) {
            throw remarks.stop(part + ".section", "is required, or else h, b and t");
        }
        remarks.require(
                !input.rotated(),
                part + ".rotated",
                "turns only a named section; give h and b as they lie in the joint");
        String why = "is required where no section is named";
        return new HollowName(
                remarks.required(input.h(), part + ".h", why),
                remarks.required(input.b(), part + ".b", why),
                remarks.required(input.t(), part + ".t", why),
                null);
    }

    private static HollowName fromName(String part, TubeInput input, String name, Remarks remarks) {
        HollowName written = HollowName.parse(name)
                .orElseThrow(() -> remarks.stop(
                        part + ".section",
                        Scalars.quote(name) + " is no rectangular hollow section; " + HollowName.FORMS));
        HollowName size = input.rotated() ? written.rotated() : written;
        NamedDimension.requireSame(input.h(), size.h(), part + ".h", remarks);
        NamedDimension.requireSame(input.b(), size.b(), part + ".b", remarks);
        NamedDimension.requireSame(input.t(), size.t(), part + ".t", remarks);
        return size;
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

    Material material() {
        return new Material(part, steel.fy(), steel.fu(), input.elongation(), input.uniformStrain());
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
                loads.force(load -> forces.apply(load).M0()));
    }
}
