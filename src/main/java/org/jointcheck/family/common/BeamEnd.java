package org.jointcheck.family.common;

import java.util.List;
import java.util.Optional;
import org.jointcheck.steel.ISection;

/**
 * The end of a supported beam. The shear area of its profile is what the notches leave.
 *
 * @param nt the depth of the top notch, or 0
 * @param nb the depth of the bottom notch, or 0
 * @param ln their length
 */
public record BeamEnd(Profile profile, double nt, double nb, double ln, boolean restrained) {
    /** A rectangle of the notched section, from one depth below the top of the beam to another. */
    private record Strip(double width, double from, double to) {
        double area() {
            return width * (to - from);
        }

        double middle() {
            return (from + to) / 2;
        }

        double inertiaAbout(double depth) {
            return area() * ((to - from) * (to - from) / 12 + (middle() - depth) * (middle() - depth));
        }
    }

    public ISection shape() {
        return profile.shape();
    }

    public boolean isNotched() {
        return nt > 0 || nb > 0;
    }

    /** The depth of the top of a plate that is centred on the beam, as far as the notches allow. */
    public double centred(double plateHeight) {
        double spare = shape().h() - plateHeight;
        return isNotched() ? Math.max(nt, Math.min(spare / 2, spare - nb)) : spare / 2;
    }

    /** The section that the notches leave, without root fillets; empty if there are none. */
    public Optional<Notch> notch() {
        if (!isNotched()) {
            return Optional.empty();
        }
        ISection beam = shape();
        double webTop = nt > 0 ? nt : beam.tf();
        double webBottom = beam.h() - (nb > 0 ? nb : beam.tf());
        List<Strip> strips = List.of(
                new Strip(beam.b(), nt, webTop),
                new Strip(beam.tw(), webTop, webBottom),
                new Strip(beam.b(), webBottom, beam.h() - nb));
        double area = strips.stream().mapToDouble(Strip::area).sum();
        double centroid = strips.stream()
                        .mapToDouble(strip -> strip.area() * strip.middle())
                        .sum()
                / area;
        double inertia = strips.stream()
                .mapToDouble(strip -> strip.inertiaAbout(centroid))
                .sum();
        double fibre = Math.max(centroid - nt, beam.h() - nb - centroid);
        return Optional.of(new Notch(nt, nb, ln, nt > 0 && nb > 0, area, centroid, inertia, inertia / fibre));
    }
}
