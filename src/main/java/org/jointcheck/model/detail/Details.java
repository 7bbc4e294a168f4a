package org.jointcheck.model.detail;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Location;
import org.jointcheck.input.Schedule;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Profiles;

/** The details of a run. */
public final class Details {
    private final List<Schedule.Entry> entries;
    private final List<Detail> filled = new ArrayList<>();
    private final List<Detail> blank = new ArrayList<>();

    /** A row that says nothing but where it applies is still to be filled in, and is no detail. */
    public Details(List<Schedule.Entry> entries, Profiles profiles) {
        this.entries = List.copyOf(entries);
        Map<String, Location> names = new HashMap<>();
        for (Schedule.Entry entry : entries) {
            Detail detail = Detail.of(entry, profiles);
            Location earlier = names.putIfAbsent(entry.name(), detail.location());
            if (earlier != null) {
                throw new InputException(detail.location(), Schedule.NAME, "also names the detail at " + earlier);
            }
            (entry.isBlank() ? blank : filled).add(detail);
        }
    }

    /** As they were written, the blank ones too. */
    public List<Schedule.Entry> entries() {
        return entries;
    }

    public List<Detail> all() {
        return Collections.unmodifiableList(filled);
    }

    /** The one that fits best; none; or those that fit equally well. */
    public List<Detail> bestFor(Connection connection) {
        List<Detail> fitting = filled.stream()
                .filter(detail -> detail.match().fits(connection))
                .toList();
        Comparator<Detail> precision = Comparator.comparing(Detail::match, Match.BY_PRECISION);
        return fitting.stream()
                .filter(detail -> precision.compare(detail, Collections.max(fitting, precision)) == 0)
                .toList();
    }

    /** The name of a row that is still to be filled in for a connection; empty if there is none. */
    public Optional<String> blankFor(Connection connection) {
        return blank.stream()
                .filter(detail -> detail.match().fits(connection))
                .map(Detail::name)
                .findFirst();
    }

    /** Whether a detail asks for this splice in a run. */
    public boolean askFor(Connection splice) {
        return filled.stream().map(Detail::match).anyMatch(match -> match.asksForSplice() && match.fits(splice));
    }
}
