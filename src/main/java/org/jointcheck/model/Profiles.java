package org.jointcheck.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.input.InputError;
import org.jointcheck.input.Location;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.frame.CrossSection;
import org.jointcheck.input.frame.Outline;
import org.jointcheck.steel.AngleSection;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.Flat;
import org.jointcheck.steel.Forming;
import org.jointcheck.steel.Grade;
import org.jointcheck.steel.HollowName;
import org.jointcheck.steel.ISection;
import org.jointcheck.steel.NameReading;
import org.jointcheck.steel.NamedSection;
import org.jspecify.annotations.Nullable;

/** Makes sense of the sections and grades of a model. Where its file gives a shape and dimensions, they decide. */
public final class Profiles {
    private static final String WAY_OUT =
            ". Say what it is in a sheet Sections, or with --sections FILE: a table of name, section and grade";
    private static final Pattern BAR = Pattern.compile("(?i)(?:RD|RND|RB|ROUND) ?(\\d+(?:\\.\\d+)?)");

    /** What a name stands for; {@code spelling} is empty if no type takes it by name. */
    public record Named(
            String spelling, Outline outline, @Nullable Forming process) {}

    private final Catalogue catalogue;
    private final Aliases aliases;
    private final Map<CrossSection, Profile> known = new ConcurrentHashMap<>();
    private final Map<String, Optional<Named>> names = new ConcurrentHashMap<>();

    public Profiles(Catalogue catalogue, Aliases aliases) {
        this.catalogue = catalogue;
        this.aliases = aliases;
    }

    /** Empty if the name is not understood. */
    public Optional<Named> named(String name) {
        return names.computeIfAbsent(
                name,
                unused -> catalogue
                        .sections()
                        .read(name)
                        .found()
                        .map(Profiles::named)
                        .or(() -> solid(name)));
    }

    public Optional<Grade> grade(String name) {
        return catalogue.grades().find(name);
    }

    Profile of(CrossSection section) {
        return known.computeIfAbsent(section, this::read);
    }

    private Profile read(CrossSection section) {
        Optional<Aliases.Alias> alias = aliases.sectionOf(section);
        String name = alias.map(Aliases.Alias::section).orElse(section.name());
        Outline given = alias.isPresent() ? Outline.UNKNOWN : section.outline();
        Optional<Named> named = named(name).filter(meant -> fits(meant.outline(), given));
        Outline outline = named.map(Named::outline).orElse(given);
        List<InputError> faults = new ArrayList<>();
        if (named.isEmpty() && !outline.hasDimensions()) {
            faults.add(fault(
                    alias.map(Aliases.Alias::location).orElse(section.location()),
                    "section",
                    name,
                    catalogue.sections().read(name)));
        }
        return new Profile(
                section.name(),
                named.map(Named::spelling).orElse(""),
                outline,
                area(outline).orElse(section.area()),
                named.map(Named::process).orElse(null),
                steel(section, faults),
                List.copyOf(faults));
    }

    private static boolean fits(Outline meant, Outline given) {
        if (given.hasDimensions() && meant.hasDimensions()) {
            return meant.agreesWith(given);
        }
        // A channel is known by its name alone.
        return given.equals(Outline.UNKNOWN)
                || (meant.form() == Outline.Form.OTHER && given.form() == Outline.Form.OTHER);
    }

    private Profile.Steel steel(CrossSection section, List<InputError> faults) {
        CrossSection.Material material = section.material();
        Optional<Aliases.Alias> alias = aliases.gradeOf(section);
        String name = alias.map(Aliases.Alias::grade).orElse(material.grade());
        boolean hasStrengths = alias.isEmpty() && material.fy() > 0 && material.fu() > 0;
        Optional<Grade> grade = grade(name).or(() -> hasStrengths ? grade(material.name()) : Optional.empty());
        boolean weaker = grade.filter(
                        known -> material.fy() < known.nominalFy() && !Outline.near(material.fy(), known.nominalFy()))
                .isPresent();
        if (hasStrengths && (grade.isEmpty() || weaker)) {
            return new Profile.Steel(grade.map(Grade::name).orElse(""), material.fy(), material.fu());
        } else if (grade.isEmpty()) {
            faults.add(fault(
                    alias.map(Aliases.Alias::location).orElse(material.location()),
                    "grade",
                    name.isEmpty() ? material.name() : name,
                    catalogue.grades().read(name)));
        }
        return new Profile.Steel(
                grade.map(Grade::name).orElse(""), grade.map(Grade::nominalFy).orElse(0.0), 0);
    }

    private static InputError fault(Location place, String field, String name, NameReading<?> reading) {
        return new InputError(
                place,
                field,
                Scalars.quote(name) + " is not understood" + WAY_OUT,
                reading instanceof NameReading.Refused<?> refused ? refused.fault() : null);
    }

    private static Named named(NamedSection section) {
        if (section instanceof NamedSection.RolledI rolled) {
            ISection i = rolled.section();
            return new Named(section.name(), new Outline(Outline.Form.I, i.h(), i.b(), i.tw(), i.tf(), i.r()), null);
        } else if (section instanceof NamedSection.Angle angle) {
            AngleSection l = angle.section();
            return new Named(section.name(), new Outline(Outline.Form.ANGLE, l.h(), l.b(), l.t(), l.t(), l.r()), null);
        } else if (section instanceof NamedSection.RectangularTube tube) {
            HollowName size = tube.size();
            return new Named(
                    section.name(), Outline.walled(Outline.Form.RHS, size.h(), size.b(), size.t()), size.forming());
        } else if (section instanceof NamedSection.RoundTube tube) {
            return new Named(
                    section.name(), Outline.walled(Outline.Form.CHS, tube.d(), tube.d(), tube.t()), tube.forming());
        }
        return new Named(section.name(), Outline.UNKNOWN, null);
    }

    /** A flat or a round bar, which no table lists. */
    private static Optional<Named> solid(String name) {
        String bare = name.split("\\|", -1)[0].strip();
        Matcher bar = BAR.matcher(bare);
        return Flat.parse(bare)
                .map(flat -> Outline.flat(flat.b(), flat.t()))
                .or(() -> bar.matches() ? Optional.of(Outline.bar(Double.parseDouble(bar.group(1)))) : Optional.empty())
                .map(outline -> new Named("", outline, null));
    }

    /** It only ranks the members of a node. Worked out here, it is the same from every program, whatever each rounds. */
    private static OptionalDouble area(Outline o) {
        if (!o.hasDimensions()) {
            return OptionalDouble.empty();
        }
        return switch (o.form()) {
            case I -> OptionalDouble.of(new ISection(o.h(), o.b(), o.tw(), o.tf(), o.r()).area());
            case ANGLE -> OptionalDouble.of(new AngleSection(o.h(), o.b(), o.tf(), o.r()).area());
            case RHS -> OptionalDouble.of(o.h() * o.b() - (o.h() - 2 * o.tf()) * (o.b() - 2 * o.tw()));
            case CHS -> OptionalDouble.of(Math.PI * (o.h() - o.tw()) * o.tw());
            case FLAT -> OptionalDouble.of(o.h() * o.b());
            case BAR -> OptionalDouble.of(Math.PI * o.h() * o.h() / 4);
            case OTHER -> OptionalDouble.empty();
        };
    }
}
