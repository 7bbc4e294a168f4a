package org.jointcheck.steel;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A section's name, taken apart.
 *
 * @param letters those of the series, in capitals; empty if there are none
 * @param numbers empty also where commas leave them in doubt
 * @param processes what its letters and wrappers say of how it was made
 */
record Designation(String written, String letters, List<Double> numbers, boolean commaInDoubt, Set<Forming> processes) {
    private static final Pattern NAME = Pattern.compile("([\\p{L} _.,-]*+)(\\d(?:.*\\d)?)?([\\p{L} _.,-]*)");
    private static final Pattern FILLERS = Pattern.compile("[ _.-]|,(?: |$)");
    private static final Pattern BY = Pattern.compile("[ _]?[X×*/·][ _]?| ?- ?| ");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,12}(?:\\.\\d{1,6}|,\\d{1,2})?");

    /** Commas that are no plain decimal mark: {@code 200,100,8} or {@code 168.3, 8}. */
    private static final Pattern WITH_COMMAS = Pattern.compile("[\\d.]*,[\\d.,]*");

    /** Only these take a letter after the numbers; else {@code HEA 200 A} would be read as HEAA. */
    private static final Set<String> STEMS = Set.of("HE", "IPE", "IPB");

    private static final Pattern MARKED_TUBE = Pattern.compile("(HF|CF)?([SRC]HS)(HF?|CF?)?");

    /** Empty for what is not letters and one group of numbers, such as {@code 2L 70x7}. */
    static Optional<Designation> parse(String written) {
        Matcher name = NAME.matcher(Wrappers.unwrap(written));
        if (!name.matches()) {
            return Optional.empty();
        }
        String before = FILLERS.matcher(name.group(1)).replaceAll("");
        String after = FILLERS.matcher(name.group(3)).replaceAll("");
        List<String> figures = name.group(2) == null ? List.of() : List.of(BY.split(name.group(2), -1));
        List<String> odd =
                figures.stream().filter(NUMBER.asMatchPredicate().negate()).toList();
        if (!(before.isEmpty() || after.isEmpty() || STEMS.contains(before))
                || !odd.stream().allMatch(WITH_COMMAS.asMatchPredicate())) {
            return Optional.empty();
        }
        List<Double> numbers = odd.isEmpty()
                ? figures.stream()
                        .map(figure -> Double.valueOf(figure.replace(',', '.')))
                        .toList()
                : List.of();
        return Optional.of(of(written, before + after, numbers, !odd.isEmpty()));
    }

    private static Designation of(String written, String letters, List<Double> numbers, boolean commaInDoubt) {
        Set<Forming> processes = EnumSet.noneOf(Forming.class);
        processes.addAll(Wrappers.processes(written));
        SectionSeries.of(letters).flatMap(SectionSeries::forming).ifPresent(processes::add);
        Matcher tube = MARKED_TUBE.matcher(letters);
        if (!tube.matches()) {
            return new Designation(written, letters, numbers, commaInDoubt, processes);
        }
        Stream.of(tube.group(1), tube.group(3))
                .filter(Objects::nonNull)
                .forEach(mark -> processes.add(mark.startsWith("H") ? Forming.HOT : Forming.COLD));
        return new Designation(written, tube.group(2), numbers, commaInDoubt, processes);
    }

    Optional<SectionSeries> series() {
        return SectionSeries.of(letters);
    }

    /** A name as the tables write it, such as {@code L 100x65x7}. */
    static String spell(String letters, double... numbers) {
        return Arrays.stream(numbers).mapToObj(Numbers::exact).collect(Collectors.joining("x", letters + " ", ""));
    }

    /** The same for a tube, whose process is a last letter: {@code SHSH 100x5}. */
    static String spellTube(SectionSeries series, @Nullable Forming forming, double... numbers) {
        return spell(series + (forming == null ? "" : forming == Forming.HOT ? "H" : "C"), numbers);
    }
}
