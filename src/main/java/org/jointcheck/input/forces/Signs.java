package org.jointcheck.input.forces;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.frame.Orientation;

/** Turns the signs of section forces into those of an item's fields, and deals with a sign that no table tells. */
final class Signs {
    private final Map<String, Place> places;
    private final Remarks remarks;

    Signs(Map<String, Place> places, Remarks remarks) {
        this.places = places;
        this.remarks = remarks;
    }

    List<ItemLoad> apply(List<ItemMembers.LinkedField> fields, List<ItemLoad> asRead) {
        List<ItemLoad> loads = asRead;
        for (ItemMembers.LinkedField field : fields) {
            String name = field.name();
            Place place = places.get(field.paths().get(0));
            if (place != null && loads.stream().anyMatch(load -> load.number(name) != 0)) {
                loads = switch (field.source().sign()) {
                    case SECTION -> loads;
                    case DOWNWARD -> downward(name, place, loads);
                    case HOGGING -> isUpright(place) ? reversed(name, loads) : bothWays(name, reversed(name, loads));
                    case OPEN -> bothWays(name, loads);
                };
            }
        }
        return loads;
    }

    private boolean isUpright(Place place) {
        Orientation orientation = place.member().member().orientation();
        if (orientation == Orientation.UNSTATED) {
            remarks.assume("axes", "the web of " + place.member().named() + " is not turned: its top faces up");
        }
        return orientation != Orientation.OPEN;
    }

    /** A beam presses down on its start with Vz, and on its end with −Vz. */
    private List<ItemLoad> downward(String field, Place place, List<ItemLoad> loads) {
        if (place.end().isPresent() && isUpright(place)) {
            return place.end().get() == End.START ? loads : reversed(field, loads);
        }
        remarks.assume("sign of " + field, "open in the force table; its largest value is taken to act downwards");
        DoubleSummaryStatistics range =
                loads.stream().mapToDouble(load -> load.number(field)).summaryStatistics();
        return range.getMax() >= -range.getMin() ? loads : reversed(field, loads);
    }

    private static List<ItemLoad> reversed(String field, List<ItemLoad> loads) {
        return loads.stream().map(load -> load.reversed(field)).toList();
    }

    private List<ItemLoad> bothWays(String field, List<ItemLoad> loads) {
        String mark = " (-" + field + ")";
        remarks.assume(
                "sign of " + field,
                "open in the force table; each load is checked again with the other, as NAME" + mark);
        return loads.stream()
                .flatMap(load -> load.number(field) == 0
                        ? Stream.of(load)
                        : Stream.of(load, load.reversed(field).named(load.name() + mark)))
                .toList();
    }
}
