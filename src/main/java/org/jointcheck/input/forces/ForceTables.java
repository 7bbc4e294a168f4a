package org.jointcheck.input.forces;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.input.InputError;
import org.jointcheck.input.Location;
import org.jointcheck.input.frame.Loading;

/** All the force tables of a run. */
public final class ForceTables {
    private final List<JoinedTable> tables = new ArrayList<>();
    private final LoadRequest request;
    private final List<String> idlePatterns;
    private final List<InputError> errors = new ArrayList<>();
    private final boolean allRead;

    /** {@code allRead} is false if a file could not be read, so that loads may be missing. */
    public ForceTables(List<ForceTable> files, LoadRequest request, boolean allRead) {
        this.request = request;
        this.allRead = allRead;
        for (List<ForceTable> sharing : bySharedMembers(files)) {
            JoinedTable table = new JoinedTable(sharing, request);
            if (table.hasForces()) {
                tables.add(table);
            } else {
                sharing.forEach(
                        file -> errors.add(
                                new InputError(
                                        Location.of(file.file()),
                                        "",
                                        "holds no forces, but only a model; export the members' internal forces with it, or give their file too")));
            }
        }
        List<Loading> loadings = Stream.concat(
                        files.stream().flatMap(file -> file.frame().loadings().stream()), request.loadings())
                .toList();
        this.idlePatterns = request.patterns().stream()
                .filter(pattern -> loadings.stream().noneMatch(loading -> LoadRequest.matches(pattern, loading)))
                .toList();
    }

    private static List<List<ForceTable>> bySharedMembers(List<ForceTable> files) {
        List<List<ForceTable>> groups = new ArrayList<>();
        for (ForceTable file : files) {
            List<List<ForceTable>> sharing = groups.stream()
                    .filter(group ->
                            group.stream().anyMatch(other -> other.frame().sharesMemberWith(file.frame())))
                    .toList();
            groups.removeAll(sharing);
            groups.add(Stream.concat(sharing.stream().flatMap(List::stream), Stream.of(file))
                    .sorted(Comparator.comparingInt(files::indexOf))
                    .toList());
        }
        return groups;
    }

    /** Of the files that are of no use on their own. */
    public List<InputError> errors() {
        return List.copyOf(errors);
    }

    public List<ForceSummary> summaries() {
        return tables.stream().map(JoinedTable::summary).toList();
    }

    boolean isComplete() {
        return allRead && errors.isEmpty();
    }

    boolean isEmpty() {
        return tables.isEmpty();
    }

    /** The patterns of {@code --loads} that match no load of any file. */
    List<String> idlePatterns() {
        return idlePatterns;
    }

    /** The table of an item's members. */
    JoinedTable holding(Collection<NamedMember> members) {
        List<JoinedTable> found = tables.stream()
                .filter(table -> members.stream().anyMatch(member -> table.knows(member.key())))
                .toList();
        return found.size() == 1
                ? found.get(0)
                : new JoinedTable(
                        found.stream().flatMap(table -> table.files().stream()).toList(), request);
    }
}
