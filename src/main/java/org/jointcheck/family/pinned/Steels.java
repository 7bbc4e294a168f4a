package org.jointcheck.family.pinned;

import java.util.Objects;
import org.jointcheck.family.common.BeamInput;
import org.jointcheck.family.common.Profile;
import org.jointcheck.family.common.Strength;
import org.jointcheck.input.Remarks;
import org.jointcheck.steel.Catalogue;
import org.jointcheck.steel.SteelInput;
import org.jspecify.annotations.Nullable;

/** The steel of each part of a pinned joint; that of the support may be unknown. */
record Steels(Strength beam, Strength plate, @Nullable Strength support) {
    static Steels read(
            BeamInput beam,
            SteelInput plate,
            @Nullable SupportInput support,
            Leg leg,
            Catalogue catalogue,
            Remarks remarks) {
        Strength wall = support == null
                ? null
                : Strength.readIfGiven(
                        support.profile().steel(), thickest(leg.support()), "support", catalogue, remarks);
        return new Steels(
                Strength.read(beam.profile().steel(), leg.beam().shape().tf(), "beam", catalogue, remarks),
                Strength.read(plate, leg.plate().t(), leg.plate().group(), catalogue, remarks),
                leg.support().isSplice() ? null : wall);
    }

    private static double thickest(Support support) {
        Profile profile = support.profile();
        return Math.max(
                Objects.requireNonNullElse(support.t(), 0.0),
                profile == null ? 0 : profile.shape().tf());
    }

    double highestFy() {
        return Strength.highestFyOf(beam, plate, support);
    }
}
