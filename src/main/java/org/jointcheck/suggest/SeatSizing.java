package org.jointcheck.suggest;

import java.util.List;
import java.util.Optional;
import org.jointcheck.result.Measure;
import org.jointcheck.text.Numbers;

/** The thinnest end plate and seat first, with the thickest advised weld; then the lowest seat. */
final class SeatSizing extends Sizing {
    /** The flange rests on at least so much of the seat. */
    private static final double LEAST_BEARING = 5;

    private static final double THICKEST_SEAT = 40;

    SeatSizing(Brief brief) {
        super(brief);
    }

    @Override
    List<Loop> loops() {
        // The end plate's loop is not steady: the bearing length starts anew with each plate.
        return List.of(
                Loop.over("plate.t", Stock.PLATES),
                Loop.following(
                        "seat.t", design -> Stock.whole(design.required("plate.t") + LEAST_BEARING, THICKEST_SEAT)),
                Loop.following("seat.weld.a", this::thickestThroat),
                Loop.following("seat.h", this::heights),
                WELD);
    }

    @Override
    Optional<Design> complete(Design design) {
        return Optional.of(design);
    }

    private List<String> thickestThroat(Design design) {
        String any = design.text("seat.weld.a").orElse(Stock.THROATS.get(0));
        return brief.trials()
                .of(design.with("seat.weld.a", any))
                .limit(Trial.WELD_SIZE, "seat")
                .map(Measure.Limit::max)
                .map(most -> List.of(Numbers.exact(Math.floor(most + ROUNDING))))
                .orElse(List.of(any));
    }

    /** The lengths that the seat's weld may have; without one, the height as it is. */
    private List<String> heights(Design design) {
        Measure.Limit limit =
                brief.trials().of(design).limit("/weld/length", "seat").orElse(null);
        return limit == null || limit.min() == null || limit.max() == null
                ? design.text("seat.h").stream().toList()
                : Stock.whole(limit.min(), limit.max());
    }
}
