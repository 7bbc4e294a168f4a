package org.jointcheck.input.frame;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A frame model as one file gives it, in the same terms and signs whichever program wrote it. Members and nodes stand
 * under their {@linkplain Names#key keys}.
 *
 * @param members those that the file describes
 * @param loadings in the order of the file
 * @param stations for each member that has forces, its rows; an empty list for one that nobody asked for
 */
public record Frame(
        Map<String, Vector> nodes,
        Map<String, FrameMember> members,
        List<Loading> loadings,
        Map<String, List<Station>> stations) {

    public boolean hasForces() {
        return !stations.isEmpty();
    }

    public boolean knows(String member) {
        return stations.containsKey(member) || members.containsKey(member);
    }

    public boolean sharesMemberWith(Frame other) {
        return Stream.concat(stations.keySet().stream(), members.keySet().stream())
                .anyMatch(other::knows);
    }
}
