package org.jointcheck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.input.Survey;
import org.jointcheck.input.export.CombinationTable;
import org.jointcheck.input.forces.ForceTable;
import org.jointcheck.input.forces.ForceTables;
import org.jointcheck.input.forces.LinkedItem;
import org.jointcheck.input.forces.LoadRequest;
import org.jointcheck.result.Provenance;
import org.jointcheck.type.ItemTypes;
import org.jspecify.annotations.Nullable;

/** Reads the force tables of a run, and the combinations that go with them. */
final class ForceInput {
    private final CheckOptions options;
    private final List<Provenance.InputFile> files = new ArrayList<>();
    private final List<InputError> errors = new ArrayList<>();
    private final List<CombinationTable.Combination> combinations;
    private final ForceTables tables;

    /** Keeps only the forces of the members that these items name. */
    ForceInput(CheckOptions options, List<InputItem> items, ItemTypes types, @Nullable ModelInput model) {
        this.options = options;
        if (model == null && !options.sections().isEmpty()) {
            throw new InputException(Location.of("input"), "--sections is about a frame model; give its file too");
        } else if (model == null
                && options.forces().isEmpty()
                && !(options.combinations().isEmpty() && options.loads().isEmpty())) {
            throw new InputException(
                    Location.of("input"), "--combinations and --loads are about a force table; add one with --forces");
        }
        Set<String> members = options.forces().isEmpty() && model == null ? Set.of() : membersOf(items, types);
        List<InputSource> sources = new ArrayList<>(options.forces());
        if (model != null) {
            // A model reads the forces for its own connections; here only the items beside it count.
            sources.addAll(model.sources());
            sources.removeIf(unused -> members.isEmpty());
        }
        List<ForceTable> forces = readable(sources, source -> forces(source, members));
        this.combinations = distinct(readable(options.combinations(), this::combinations));
        LoadRequest request = new LoadRequest(combinations, options.loads());
        this.tables = new ForceTables(forces, request, errors.isEmpty());
        errors.addAll(tables.errors());
    }

    List<CombinationTable.Combination> combinations() {
        return combinations;
    }

    ForceTables tables() {
        return tables;
    }

    /** Those that were read. */
    List<Provenance.InputFile> files() {
        return files;
    }

    List<InputError> errors() {
        return errors;
    }

    private static Set<String> membersOf(List<InputItem> items, ItemTypes types) {
        return items.stream()
                .flatMap(item -> types.shape(item.type()).stream().flatMap(shape -> LinkedItem.membersOf(item, shape)))
                .collect(Collectors.toSet());
    }

    private <T> List<T> readable(List<InputSource> sources, Function<InputSource, T> reader) {
        List<T> read = new ArrayList<>();
        for (InputSource source : sources) {
            try {
                read.add(reader.apply(source));
            } catch (InputException e) {
                errors.addAll(e.errors());
            }
        }
        return read;
    }

    private ForceTable forces(InputSource source, Set<String> members) {
        ForceTable table = ForceTable.read(
                source,
                options.forceFormat().orElse(null),
                options.decimalMark().orElse(null),
                members::contains);
        files.add(new Provenance.InputFile(table.file(), table.sha256(), table.unreadSheets()));
        return table;
    }

    private CombinationTable combinations(InputSource source) {
        CombinationTable table = CombinationTable.read(Survey.of(source));
        files.add(new Provenance.InputFile(table.file(), table.sha256(), table.unreadSheets()));
        return table;
    }

    private List<CombinationTable.Combination> distinct(List<CombinationTable> all) {
        Map<String, CombinationTable.Combination> byName = new LinkedHashMap<>();
        all.stream().flatMap(table -> table.combinations().stream()).forEach(combination -> {
            CombinationTable.Combination earlier = byName.putIfAbsent(combination.name(), combination);
            if (earlier != null) {
                errors.add(new InputError(
                        combination.place(), combination.name(), "is also defined at " + earlier.place()));
            }
        });
        return List.copyOf(byName.values());
    }
}
