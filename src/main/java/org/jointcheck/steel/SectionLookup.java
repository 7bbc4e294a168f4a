package org.jointcheck.steel;

import static org.jointcheck.input.NameFault.Cause.AMBIGUOUS;
import static org.jointcheck.input.NameFault.Cause.CONFLICT;
import static org.jointcheck.input.NameFault.Cause.SHAPE;
import static org.jointcheck.input.NameFault.Cause.UNKNOWN;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.NameFault;
import org.jointcheck.input.Scalars;
import org.jointcheck.steel.NameReading.Refused;

/** Reads one name for a field that takes some shapes. Of several causes to refuse it, the first in their order counts. */
final class SectionLookup {
    private final SectionTable table;
    private final String written;
    private final Set<SectionForm> taken;

    SectionLookup(SectionTable table, String written, Set<SectionForm> taken) {
        this.table = table;
        this.written = written;
        this.taken = taken;
    }

    NameReading<NamedSection> read() {
        return table.ownRow(written)
                .map(this::offer)
                .or(() -> Designation.parse(written).map(this::read))
                .orElseGet(() -> unknown(List.of()));
    }

    private NameReading<NamedSection> read(Designation name) {
        Optional<SectionSeries> known = name.series();
        Optional<String> doubt = new SectionDoubts(table, name).ambiguity();
        if (doubt.isPresent()) {
            return new Refused<>(AMBIGUOUS, Scalars.quote(written) + " is ambiguous: " + doubt.get());
        } else if (known.isEmpty()) {
            return unknown(List.of());
        }
        SectionSeries series = known.get();
        Optional<String> conflict = conflict(series, name);
        if (conflict.isPresent()) {
            return new Refused<>(CONFLICT, Scalars.quote(written) + " contradicts itself: " + conflict.get());
        } else if (!taken.contains(series.form())) {
            return wrongShape(series.form());
        }
        return series.form().needsTable() ? tabulated(series, name.numbers()) : measured(series, name);
    }

    private static Optional<String> conflict(SectionSeries series, Designation name) {
        List<Double> numbers = name.numbers();
        if (series.hasEqualSides() && numbers.size() == 3 && !numbers.get(0).equals(numbers.get(1))) {
            return Optional.of(name.letters() + " has equal sides, but the numbers differ");
        } else if (series.form().isTube() && name.processes().size() > 1) {
            return Optional.of("it says both hot-finished and cold-formed");
        } else if (!series.form().isTube() && name.processes().contains(Forming.COLD)) {
            return Optional.of(name.letters() + " is hot-rolled, but the name says cold-formed");
        }
        return Optional.empty();
    }

    private NameReading<NamedSection> tabulated(SectionSeries series, List<Double> numbers) {
        NavigableMap<List<Double>, NamedSection> rows = table.rowsOf(series);
        NamedSection row = rows.get(numbers);
        return row != null
                ? offer(row)
                : unknown(Stream.of(rows.lowerEntry(numbers), rows.higherEntry(numbers))
                        .filter(Objects::nonNull)
                        .map(Map.Entry::getValue)
                        .map(NamedSection::name)
                        .toList());
    }

    /** An angle or a tube, whose numbers are its dimensions; of two equal sides one may be left out. */
    private NameReading<NamedSection> measured(SectionSeries series, Designation name) {
        List<Double> numbers = name.numbers();
        int count = numbers.size();
        if (count > (series.form() == SectionForm.CHS ? 2 : 3) || numbers.contains(0.0)) {
            return unknown(List.of());
        }
        double h = numbers.get(0);
        double b = numbers.get(count - 2);
        double t = numbers.get(count - 1);
        Forming forming = name.processes().stream().findFirst().orElse(null);
        return offer(
                switch (series.form()) {
                    case ANGLE -> table.angle(h, b, t);
                    case CHS -> new NamedSection.RoundTube(h, t, forming);
                    default -> new NamedSection.RectangularTube(new HollowName(h, b, t, forming));
                });
    }

    private NameReading<NamedSection> offer(NamedSection section) {
        return taken.contains(section.form())
                ? new NameReading.Understood<>(written, section.name(), section)
                : wrongShape(section.form());
    }

    private NameReading<NamedSection> wrongShape(SectionForm form) {
        return new Refused<>(
                SHAPE,
                Scalars.quote(written) + " is " + form.description() + "; this field takes "
                        + taken.stream().sorted().map(SectionForm::description).collect(Collectors.joining(" or ")));
    }

    private NameReading<NamedSection> unknown(List<String> hints) {
        String series = Arrays.stream(SectionSeries.values())
                .filter(each -> taken.contains(each.form()))
                .filter(each -> !each.form().needsTable() || !table.rowsOf(each).isEmpty())
                .map(SectionSeries::name)
                .collect(Collectors.joining(", "));
        return new Refused<>(
                new NameFault(UNKNOWN, hints),
                "unknown section " + Scalars.quote(written)
                        + (hints.isEmpty() ? "." : "; did you mean " + String.join(" or ", hints) + "?")
                        + " The series are " + series + "; or give the dimensions instead");
    }
}
