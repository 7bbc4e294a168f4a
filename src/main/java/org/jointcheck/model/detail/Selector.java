package org.jointcheck.model.detail;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.model.Carrier;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Profiles;

/** Works out the conditions that select some connections of a model, and no other. */
public final class Selector {
    /** So many names fit into a cell. */
    private static final int MOST_NAMES = 200;

    /** Conditions, and the connections that they select. */
    public record Selection(Map<Condition, String> conditions, List<Connection> connections) {}

    private final List<Connection> all;
    private final Profiles profiles;

    public Selector(List<Connection> all, Profiles profiles) {
        this.all = all;
        this.profiles = profiles;
    }

    /** For connections of one group. It names nodes and members only where it must, and mostly needs one selection. */
    public List<Selection> select(List<Connection> group) {
        Map<Condition, String> conditions = likeness(group);
        List<Connection> alike = fitting(conditions, all);
        return alike.size() == group.size()
                ? List.of(new Selection(conditions, group))
                : byName(group, conditions, alike);
    }

    private List<Selection> byName(List<Connection> some, Map<Condition, String> likeness, List<Connection> alike) {
        Map<Condition, String> conditions = new EnumMap<>(likeness);
        if (some.size() <= MOST_NAMES) {
            conditions.put(
                    Condition.NODE,
                    choices(some, connection -> connection.junction().node().name()));
            if (fitting(conditions, alike).size() > some.size()) {
                conditions.put(
                        Condition.MEMBER,
                        choices(some, connection -> connection.stub().name()));
            }
            if (some.size() == 1 || fitting(conditions, alike).size() == some.size()) {
                return List.of(new Selection(conditions, some));
            }
        }
        return Stream.of(some.subList(0, some.size() / 2), some.subList(some.size() / 2, some.size()))
                .flatMap(half -> byName(half, likeness, alike).stream())
                .toList();
    }

    private static Map<Condition, String> likeness(List<Connection> group) {
        Connection first = group.get(0);
        Carrier carrier = first.junction().carrier();
        Map<Condition, String> conditions = new EnumMap<>(Condition.class);
        conditions.put(Condition.KIND, first.kind().key());
        conditions.put(Condition.TYPE, first.proposedType());
        conditions.put(
                Condition.SECTION,
                choices(group, connection -> connection.stub().profile().name()));
        conditions.put(
                Condition.SUPPORT,
                carrier == null ? "" : choice(carrier.profile().name()));
        conditions.put(Condition.HINGED, String.valueOf(first.isHinged()));
        conditions.values().removeIf(String::isEmpty);
        return conditions;
    }

    private List<Connection> fitting(Map<Condition, String> conditions, List<Connection> among) {
        Match match = new Match(conditions, profiles);
        return among.stream().filter(match::fits).toList();
    }

    private static String choices(List<Connection> connections, Function<Connection, String> name) {
        return connections.stream().map(name).map(Selector::choice).distinct().collect(Collectors.joining("|"));
    }

    /** A bar in a name would separate choices. */
    private static String choice(String name) {
        return name.replace('|', '*');
    }
}
