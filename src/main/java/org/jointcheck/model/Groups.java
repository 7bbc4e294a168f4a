package org.jointcheck.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers the groups of like connections: those of one kind, type and hinge, with the same sections, grades and angles. */
public final class Groups {
    private record Likeness(Kind kind, String type, boolean hinged, List<String> sections) {}

    private record Group(String name, List<Double> angles) {}

    private final Tolerances tolerances;
    private final Map<Likeness, List<Group>> groups = new HashMap<>();
    private int count;

    public Groups(Tolerances tolerances) {
        this.tolerances = tolerances;
    }

    /** The group's name, such as {@code G2}. The first connection of a group stands for it. */
    public String add(Connection connection) {
        List<Stub> braces = connection.stubs().stream()
                .sorted(Comparator.<Stub, String>comparing(stub -> section(stub.profile()))
                        .thenComparingDouble(stub -> angle(connection, stub)))
                .toList();
        List<Double> angles =
                braces.stream().map(stub -> angle(connection, stub)).toList();
        Carrier carrier = connection.junction().carrier();
        List<String> sections = Stream.concat(
                        braces.stream().map(Stub::profile).map(Groups::section),
                        Stream.of(carrier == null ? "" : section(carrier.profile())))
                .toList();
        List<Group> alike = groups.computeIfAbsent(
                new Likeness(connection.kind(), connection.proposedType(), connection.isHinged(), sections),
                unused -> new ArrayList<>());
        for (Group group : alike) {
            if (IntStream.range(0, angles.size())
                    .allMatch(i -> Angles.rounded(
                                    Math.abs(angles.get(i) - group.angles().get(i)))
                            <= tolerances.same())) {
                return group.name();
            }
        }
        Group group = new Group("G" + ++count, angles);
        alike.add(group);
        return group.name();
    }

    private static String section(Profile profile) {
        return profile.name() + " " + profile.steel().name();
    }

    private static double angle(Connection connection, Stub stub) {
        Carrier carrier = connection.junction().carrier();
        return carrier == null ? 0 : Angles.betweenLines(stub.direction(), carrier.axis());
    }
}
