package org.jointcheck.input.forces;

import java.util.List;
import java.util.Set;
import org.jointcheck.text.Keywords;

/** The layouts in which frame programs export member forces. */
public enum ForceFormat {
    GENERIC("generic layout", false),
    SAF("Structural Analysis Format", false),
    CSI("SAP2000/ETABS layout", false),
    ROBOT("Robot layout", true);

    private final String title;
    private final boolean compressionPositive;

    ForceFormat(String title, boolean compressionPositive) {
        this.title = title;
        this.compressionPositive = compressionPositive;
    }

    boolean isCompressionPositive() {
        return compressionPositive;
    }

    /** The layout and its sign convention, for a report. */
    public String description() {
        return title + (compressionPositive ? ", compression positive (sign of N reversed)" : ", tension positive");
    }

    /** The headers that a quantity has in this layout, in lower case and without spaces. */
    List<String> headers(Quantity quantity) {
        return switch (this) {
            case GENERIC ->
                switch (quantity) {
                    case MEMBER, NODE, LOAD, N, VY, VZ, MY, MZ -> List.of(Keywords.of(quantity));
                    case POSITION -> List.of("x");
                    case MX -> List.of("mx", "mt", "t");
                    default -> List.of();
                };
            case SAF ->
                switch (quantity) {
                    case MEMBER, N, VY, VZ, MX, MY, MZ, INDEX -> List.of(Keywords.of(quantity));
                    case POSITION -> List.of("sectionat");
                    case LOAD -> List.of("loadcombination");
                    case LOAD_CASE -> List.of("loadcase");
                    default -> List.of();
                };
            case CSI ->
                switch (quantity) {
                    case MEMBER -> List.of("frame", "uniquename");
                    case POSITION -> List.of("station");
                    case LOAD -> List.of("outputcase", "loadcase/combo");
                    case N -> List.of("p");
                    case VY -> List.of("v3");
                    case VZ -> List.of("v2");
                    case MX -> List.of("t");
                    case MY -> List.of("m3");
                    case MZ -> List.of("m2");
                    default -> List.of();
                };
            case ROBOT ->
                switch (quantity) {
                    case KEY -> List.of("bar/node/case", "member/node/case");
                    case N -> List.of("fx");
                    case VY -> List.of("fy");
                    case VZ -> List.of("fz");
                    case MX, MY, MZ -> List.of(Keywords.of(quantity));
                    default -> List.of();
                };
        };
    }

    /** Whether a row with these columns is this layout's header. */
    boolean isHeader(Set<Quantity> found) {
        boolean keyed = switch (this) {
            case GENERIC -> found.containsAll(List.of(Quantity.MEMBER, Quantity.LOAD));
            case SAF, CSI ->
                found.containsAll(List.of(Quantity.MEMBER, Quantity.POSITION))
                        && (found.contains(Quantity.LOAD) || found.contains(Quantity.LOAD_CASE));
            case ROBOT -> found.contains(Quantity.KEY);
        };
        return keyed && found.stream().anyMatch(Quantity::isForce);
    }
}
