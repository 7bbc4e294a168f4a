package org.jointcheck.input.export;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.Station;

/** The load combinations of a SAF model. */
final class SafCombinations {
    static final String SHEET = "StructuralLoadCombination";

    private static final Pattern TERM_COLUMN = Pattern.compile("(?:loadfactor|(?:load)?multiplier|loadcasename)(\\d*)");

    /** The three cells of a term. */
    private record Written(String factor, String multiplier, String loadCase) {
        boolean isEmpty() {
            return factor.isEmpty()
                    && loadCase.isEmpty()
                    && (multiplier.isEmpty() || multiplied().isPresent());
        }

        OptionalDouble multiplied() {
            return multiplier.isEmpty() ? OptionalDouble.of(1) : TableRow.ungrouped(multiplier);
        }

        /** Empty if its cells have slipped, as Dlubal writes them. */
        Optional<Loading.Term> term() {
            OptionalDouble number = TableRow.ungrouped(factor);
            return number.isPresent() && multiplied().isPresent() && !loadCase.isEmpty()
                    ? Optional.of(new Loading.Term(
                            loadCase, number.getAsDouble() * multiplied().getAsDouble()))
                    : Optional.empty();
        }
    }

    private final Set<String> inSeveralBlocks = new HashSet<>();

    /** {@code members} are the rows of each member. */
    SafCombinations(Collection<List<Station>> members) {
        for (List<Station> member : members) {
            member.stream().collect(Collectors.groupingBy(Station::load)).forEach((load, stations) -> {
                if (hasSeveralBlocks(stations)) {
                    inSeveralBlocks.add(load);
                }
            });
        }
    }

    /** One block runs along the member once. It has two rows only where a force jumps, which is not at both ends. */
    private static boolean hasSeveralBlocks(List<Station> stations) {
        List<Double> positions = stations.stream()
                .sorted(Comparator.comparingDouble(Station::order).thenComparingDouble(Station::position))
                .map(Station::position)
                .toList();
        Map<Double, Long> counts = positions.stream().collect(Collectors.groupingBy(at -> at, Collectors.counting()));
        return !positions.equals(positions.stream().sorted().toList())
                || counts.values().stream().anyMatch(count -> count > 2)
                || (counts.size() > 1
                        && counts.getOrDefault(positions.get(0), 0L) > 1
                        && counts.getOrDefault(positions.get(positions.size() - 1), 0L) > 1);
    }

    Loading definedIn(TableRow row, boolean hasRows) {
        List<Written> written = written(row);
        List<Loading.Term> terms =
                written.stream().flatMap(each -> each.term().stream()).toList();
        boolean byStandard = row.says("Category", "According national standard");
        boolean lacksFactor = written.stream()
                .anyMatch(each -> !each.loadCase().isEmpty() && each.factor().isEmpty());
        // SCIA writes 1, and keeps the standard's factors to itself.
        boolean hidesFactors = byStandard
                && written.stream()
                        .allMatch(each -> TableRow.ungrouped(each.factor()).orElse(1) == 1);
        boolean envelope = row.says("Type", "Envelope")
                || (hidesFactors && !hasRows)
                || (byStandard && (lacksFactor || inSeveralBlocks.contains(row.text("Name"))));
        boolean linear = row.text("Type").isEmpty() || row.says("Type", "Linear");
        Loading.Recipe recipe = terms.size() == written.size() && !hidesFactors
                ? new Loading.Recipe(terms, linear)
                : Loading.Recipe.UNKNOWN;
        return Loading.defined(row.text("Name"), role(row, byStandard), envelope, recipe);
    }

    private static List<Written> written(TableRow row) {
        return row.header().keys().stream()
                .map(TERM_COLUMN::matcher)
                .filter(Matcher::matches)
                .map(column -> column.group(1))
                .distinct()
                .map(n -> new Written(
                        row.text("Load factor" + n),
                        row.text("Multiplier" + n, "Load multiplier" + n),
                        row.text("Load case name" + n)))
                .filter(each -> !each.isEmpty())
                .toList();
    }

    private static Loading.Role role(TableRow row, boolean byStandard) {
        String standard = row.key("National standard");
        if (row.says("Category", "SLS")
                || (byStandard && (standard.contains("sls") || standard.contains("serviceability")))) {
            return Loading.Role.SERVICEABILITY;
        }
        return byStandard || row.says("Category", "ULS") || row.says("Category", "ALS")
                ? Loading.Role.ULTIMATE
                : Loading.Role.UNSTATED;
    }
}
