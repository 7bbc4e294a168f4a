package org.jointcheck.steel;

import java.util.Comparator;
import java.util.List;
import org.jointcheck.formula.Place;
import org.jointcheck.rulebook.DataTable;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.text.Keywords;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The corner radii that the product standards give hollow sections for calculation. */
public final class CornerRadii {
    private record Band(Forming forming, double upTo, double outer, double inner) {}

    private final List<Band> bands;
    private final Place place;

    CornerRadii(DataTable table) {
        this.bands = table.rows().stream()
                .map(CornerRadii::band)
                .sorted(Comparator.comparingDouble(Band::upTo))
                .toList();
        this.place = table.rows().isEmpty()
                ? new Place("tables/corner-radii.csv", 0)
                : table.rows().get(0).place();
    }

    private static Band band(DataTable.Row row) {
        Forming forming = Keywords.parse(Forming.class, row.text("process"))
                .orElseThrow(() -> new RuleException(row.place(), "process must be cold or hot"));
        return new Band(
                forming,
                row.has("upTo") ? row.number("upTo") : Double.POSITIVE_INFINITY,
                row.number("outer"),
                row.number("inner"));
    }

    /** The section with the radii of its kind, or with the outer radius that was measured. */
    public HollowSection section(double h, double b, double t, Forming forming, @Nullable Double outerRadius) {
        if (outerRadius != null) {
            return new HollowSection(h, b, t, outerRadius, Math.max(0, outerRadius - t));
        }
        Band band = bands.stream()
                .filter(each -> each.forming() == forming && t <= each.upTo())
                .findFirst()
                .orElseThrow(() -> new RuleException(
                        place, "no corner radius for a " + Keywords.of(forming) + " wall of " + Unit.LENGTH.format(t)));
        return new HollowSection(h, b, t, band.outer() * t, band.inner() * t);
    }
}
