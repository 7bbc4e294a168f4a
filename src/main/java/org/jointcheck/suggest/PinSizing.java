package org.jointcheck.suggest;

import java.util.List;
import java.util.Optional;

/** The holes grow with their pin, and keep their clearance. */
final class PinSizing extends Sizing {
    static final String DIAMETER = "pin.d";
    private static final String HOLE = "pin.d0";

    PinSizing(Brief brief) {
        super(brief);
    }

    @Override
    List<Loop> loops() {
        return List.of();
    }

    @Override
    Optional<Design> complete(Design design) {
        double growth = design.required(DIAMETER) - brief.item().required(DIAMETER);
        return Optional.of(derive(design, HOLE, brief.item().required(HOLE) + growth));
    }
}
