package org.jointcheck.input.forces;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.input.Assumption;
import org.jointcheck.input.frame.Frame;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.Vector;

/** Files that are read as one table, because they share a member or an item. */
final class JoinedTable {
    private final List<ForceTable> files;
    private final Map<String, Loading> loadings = new LinkedHashMap<>();
    private final LoadChoice choice;

    JoinedTable(List<ForceTable> files, LoadRequest request) {
        this.files = files;
        // Rows first: a definition refines what all of them say.
        frames().flatMap(frame -> frame.loadings().stream())
                .sorted(Comparator.comparing(loading -> !loading.hasRows()))
                .forEach(loading -> loadings.merge(loading.name(), loading, Loading::and));
        this.choice = new LoadChoice(loadings.values(), request);
    }

    private Stream<Frame> frames() {
        return files.stream().map(ForceTable::frame);
    }

    List<ForceTable> files() {
        return files;
    }

    LoadChoice choice() {
        return choice;
    }

    Collection<Loading> loadings() {
        return loadings.values();
    }

    /** What an item rests on that takes these loads from it. */
    List<Assumption> assumptions(List<DesignLoad> loads) {
        List<Assumption> all = new ArrayList<>();
        files.forEach(file -> all.add(
                new Assumption("forces", file.file() + ": " + file.format().description())));
        if (!loads.stream().allMatch(DesignLoad::stated)) {
            all.add(new Assumption(
                    "design loads", "all but those left out; the force table does not give their limit state"));
        }
        return all;
    }

    boolean hasForces() {
        return frames().anyMatch(Frame::hasForces);
    }

    boolean knows(String member) {
        return frames().anyMatch(frame -> frame.knows(member));
    }

    Optional<Vector> point(String node) {
        return frames().map(frame -> frame.nodes().get(node))
                .filter(Objects::nonNull)
                .findFirst();
    }

    MemberRows rowsOf(NamedMember named) {
        return rowsOf(named, FrameMember.UNKNOWN);
    }

    /** {@code known} goes before what the files say of the member. */
    MemberRows rowsOf(NamedMember named, FrameMember known) {
        String key = named.key();
        List<ForceTable> holding = files.stream()
                .filter(file -> file.frame().stations().containsKey(key))
                .toList();
        if (holding.isEmpty()) {
            throw named.fault("member " + named.name()
                    + (knows(key) ? " has no rows in the force table" : " is in no force table"));
        }
        return new MemberRows(
                named,
                frames().map(frame -> frame.members().getOrDefault(key, FrameMember.UNKNOWN))
                        .reduce(known, FrameMember::and),
                holding.stream()
                        .flatMap(file -> file.frame().stations().getOrDefault(key, List.of()).stream())
                        .toList(),
                holding.stream().anyMatch(file -> file.format() == ForceFormat.GENERIC));
    }

    ForceSummary summary() {
        List<DesignLoad> loads = choice.designLoads();
        return new ForceSummary(
                files.stream()
                        .map(file -> new ForceSummary.File(file.file(), file.format(), file.otherTables()))
                        .toList(),
                loads.stream().map(DesignLoad::name).toList(),
                loads.stream()
                        .filter(DesignLoad::isFormed)
                        .map(load -> new ForceSummary.Formed(load.name(), load.terms()))
                        .toList(),
                choice.leftOut().entrySet().stream()
                        .map(each -> new ForceSummary.LeftOut(each.getKey(), List.copyOf(each.getValue())))
                        .toList());
    }
}
