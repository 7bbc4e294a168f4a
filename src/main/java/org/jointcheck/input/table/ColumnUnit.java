package org.jointcheck.input.table;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jointcheck.input.Scalars;
import org.jointcheck.unit.Unit;

/** The unit of a column's numbers. Where its header states none, each cell's format may. */
public final class ColumnUnit {
    private final Unit wanted;
    private final BigDecimal factor;
    private final boolean isStated;
    private final Map<String, Optional<BigDecimal>> factorOfFormat = new ConcurrentHashMap<>();

    /**
     * The unit of a column of numbers that are wanted in a field's own.
     *
     * @param factor what turns a bare number into the wanted unit
     * @param isStated whether the table says so, which a cell's format must then not contradict
     */
    public ColumnUnit(Unit wanted, BigDecimal factor, boolean isStated) {
        this.wanted = wanted;
        this.factor = factor;
        this.isStated = isStated;
    }

    /** Empty if the header's unit is of another kind. */
    public static Optional<ColumnUnit> of(Heading heading, Unit wanted) {
        return heading.factorTo(wanted)
                .map(factor -> new ColumnUnit(wanted, factor, !heading.unit().isEmpty()));
    }

    BigDecimal factor() {
        return factor;
    }

    /** What turns a cell's number into the wanted unit; empty if the cell shows a unit that cannot be taken. */
    Optional<BigDecimal> factorOf(Row.Cell cell) {
        if (cell.isPercentage()) {
            return UnitFactors.from("%", wanted);
        }
        return cell.unit().isEmpty()
                ? Optional.of(factor)
                : factorOfFormat.computeIfAbsent(cell.unit(), this::factorOf);
    }

    private Optional<BigDecimal> factorOf(String shown) {
        boolean isLabel = wanted == Unit.NONE && shown.matches("\\p{L}+") && !UnitFactors.isUnit(shown); // 4 bolts
        return isLabel
                ? Optional.of(factor)
                : UnitFactors.from(shown, wanted).filter(own -> !isStated || own.compareTo(factor) == 0);
    }

    /** Why the unit of a cell's format cannot be taken. */
    String refusal(Row.Cell cell) {
        return "the cell's format shows " + Scalars.quote(cell.unit()) + ", "
                + (UnitFactors.from(cell.unit(), wanted).isPresent()
                        ? "but its header has another unit"
                        : "but this field " + Heading.describe(wanted));
    }
}
