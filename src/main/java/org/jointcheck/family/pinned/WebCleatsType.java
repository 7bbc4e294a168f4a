package org.jointcheck.family.pinned;

import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;

/** {@code web-cleats}: two angles that are bolted to the beam web and to the support. */
final class WebCleatsType extends PinnedType<WebCleatsInput> {
    @Override
    public String type() {
        return "web-cleats";
    }

    @Override
    public String title() {
        return "Web cleats";
    }

    @Override
    public Class<WebCleatsInput> input() {
        return WebCleatsInput.class;
    }

    @Override
    public Facts facts(WebCleatsInput input, Catalogue catalogue, Remarks remarks) {
        WebCleatsInput.Legs legs = input.geometry(catalogue, remarks);
        Steels steels =
                Steels.read(input.beam(), input.cleats().steel(), input.support(), legs.onWeb(), catalogue, remarks);
        return new PinnedFacts(legs.onWeb(), steels, input.setting(), remarks)
                .ofCleats(
                        legs.onWeb(),
                        legs.onSupport(),
                        input.cleats().r(),
                        input.cleats().named(catalogue, remarks));
    }

    @Override
    Figure sketch(WebCleatsInput input, Catalogue catalogue, Remarks remarks) {
        WebCleatsInput.Legs legs = input.geometry(catalogue, remarks);
        return PinnedSketch.ofCleats(legs.onWeb(), legs.onSupport());
    }
}
