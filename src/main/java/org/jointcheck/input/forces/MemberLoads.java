package org.jointcheck.input.forces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.frame.Force;

/** Builds the load cases of one item from the forces of the members that it names. */
final class MemberLoads {
    private final ItemMembers members;
    private final ForceTables tables;
    private final JoinedTable table;
    private final Remarks remarks;
    private final Map<String, Place> places;
    private final Set<Force> absent = EnumSet.noneOf(Force.class);

    MemberLoads(ItemMembers members, ForceTables tables, Remarks remarks) {
        this.members = members;
        this.tables = tables;
        this.table = tables.holding(members.named());
        this.remarks = remarks;
        this.places = members.places(table, remarks);
    }

    /** Empty if there is no design load, or no force but 0. */
    List<Node> build() {
        if (!table.choice().faults().isEmpty()) {
            throw new InputException(table.choice().faults());
        }
        List<DesignLoad> designLoads = table.choice().designLoads();
        places.values().forEach(place -> EndReactions.refuse(place.member(), designLoads));
        LeftOutLoads leftOut = new LeftOutLoads(table.choice().leftOut(), tables.idlePatterns());
        List<ItemLoad> loads = new ArrayList<>();
        for (DesignLoad load : designLoads) {
            Map<String, List<Section>> acting = new LinkedHashMap<>();
            places.forEach((path, place) -> {
                List<Section> sections = place.under(load);
                leftOut.noteDesignForces(path, sections);
                acting.put(path, place instanceof WholeMember ? Extremes.of(sections) : sections);
            });
            loads.addAll(loads(load.name(), acting));
        }
        leftOut.at(places).ifPresent(remarks::leaveOut);
        noteAssumptions(designLoads);
        if (loads.stream().allMatch(ItemLoad::isZero)) {
            return List.of();
        }
        List<ItemLoad> signed = new Signs(places, remarks).apply(members.fields(), loads);
        signed.forEach(load -> remarks.forcesFrom(load.name(), load.origin()));
        return signed.stream().map(ItemLoad::toNode).toList();
    }

    /** Where a member has both compression and tension along it, the second load is named with a plus. */
    private List<ItemLoad> loads(String name, Map<String, List<Section>> acting) {
        int count = acting.values().stream().mapToInt(List::size).min().orElseThrow();
        return IntStream.range(0, count)
                .mapToObj(index -> {
                    Map<String, Section> sections = new LinkedHashMap<>();
                    acting.forEach((path, all) -> sections.put(path, all.get(index)));
                    return load(name + "+".repeat(index), sections);
                })
                .toList();
    }

    private ItemLoad load(String name, Map<String, Section> sections) {
        Map<String, ItemLoad.Value> values = new LinkedHashMap<>();
        for (ItemMembers.LinkedField field : members.fields()) {
            field.paths().stream()
                    .filter(sections::containsKey)
                    .flatMap(path -> value(field, path, sections).stream())
                    .max(Comparator.comparingDouble(value -> Math.abs(value.number())))
                    .ifPresent(value -> values.put(field.name(), value));
        }
        return new ItemLoad(
                name,
                values,
                sections.values().stream()
                        .flatMap(section -> section.rows().stream())
                        .toList());
    }

    /** Empty for a force that the table has no column for. */
    private Optional<ItemLoad.Value> value(ItemMembers.LinkedField field, String path, Map<String, Section> sections) {
        NamedMember member = Objects.requireNonNull(places.get(path)).member().named();
        Section section = Objects.requireNonNull(sections.get(path));
        Force force = member.force(field.source().value());
        Location row = section.rows().get(0).location();
        if (section.forces().has(force)) {
            return Optional.of(new ItemLoad.Value(section.get(force), row));
        } else if (field.required() || field.source().sign() == FromMember.Sign.HOGGING) {
            // A joint that is there to carry a moment must not pass for want of one.
            throw member.fault(row.file() + " has no column for " + force.symbol() + ", which this item needs");
        }
        absent.add(force);
        return Optional.empty();
    }

    private void noteAssumptions(List<DesignLoad> loads) {
        table.assumptions(loads).forEach(each -> remarks.assume(each.field(), each.value()));
        noteAbsent("moments", Force::isMoment);
        noteAbsent("other forces", force -> !force.isMoment());
    }

    private void noteAbsent(String field, Predicate<Force> kind) {
        List<String> symbols = absent.stream().filter(kind).map(Force::symbol).toList();
        if (!symbols.isEmpty()) {
            remarks.assume(field, "not given, as the force table has no " + String.join(" or ", symbols));
        }
    }
}
