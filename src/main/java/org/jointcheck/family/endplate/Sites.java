package org.jointcheck.family.endplate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jointcheck.family.common.Bolt;
import org.jointcheck.input.Placed;
import org.jointcheck.input.Remarks;
import org.jointcheck.unit.Tolerance;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** Reads and vets the bolts of a general end plate. */
public final class Sites {
    /** Every pair of bolts is compared. */
    private static final int MOST_BOLTS = 200;

    private final Placed<SiteInput> input;
    private final Bolt bolt;
    private final double height;
    private final double width;
    private final Remarks remarks;
    private final List<Site> sites = new ArrayList<>();

    private @Nullable Double leastPitch;

    Sites(Placed<SiteInput> input, Bolt bolt, double height, double width, Remarks remarks) {
        this.height = height;
        this.width = width;
        this.input = input;
        this.bolt = bolt;
        this.remarks = remarks;
        List<SiteInput.Place> places = input.fields().at();
        if (places.isEmpty() || places.size() > MOST_BOLTS) {
            throw remarks.stop(input.prefix() + "at", "must list from 1 to " + MOST_BOLTS + " bolts");
        }
        places.forEach(this::add);
    }

    public List<Site> all() {
        return List.copyOf(sites);
    }

    public double leastEdge() {
        return sites.stream().mapToDouble(Site::toEdge).min().orElseThrow();
    }

    public boolean areInLine() {
        Site first = sites.get(0);
        return sites.stream().allMatch(site -> Tolerance.equal(site.y(), first.y()))
                || sites.stream().allMatch(site -> Tolerance.equal(site.z(), first.z()));
    }

    /** Null for a single bolt. */
    public @Nullable Double leastPitch() {
        return leastPitch;
    }

    /** On a bedding of {@code grid} cells along each side. */
    public BoltLayout layout(int grid, int loadCount) {
        return new BoltLayout(all(), grid, loadCount);
    }

    /** A distance of one bolt, and the field that gave it. */
    private record Distance(@Nullable Double length, String field) {}

    private void add(SiteInput.Place place) {
        int number = sites.size() + 1;
        String path = input.prefix() + "at." + number + ".";
        BiFunction<String, Function<SiteInput.Distances, @Nullable Double>, Distance> read = (name, field) -> {
            Double own = field.apply(place.own());
            Double usual = field.apply(input.fields().usual());
            return own == null && usual != null
                    ? new Distance(usual, input.prefix() + name)
                    : new Distance(own, path + name);
        };
        double m = required(read.apply("m", SiteInput.Distances::m), "the hinge line");
        double e = required(read.apply("e", SiteInput.Distances::e), "the edge");
        Corner corner =
                new Corner("bolt" + number, m, e, clear(read.apply("m2", SiteInput.Distances::m2), "the hinge line"));
        Distance lever = read.apply("lever", SiteInput.Distances::lever);
        remarks.require(
                lever.length() == null || lever.length() >= m,
                lever.field(),
                "cannot be less than m = " + Unit.LENGTH.format(m));
        remarks.require(!place.bay().isEmpty(), path + "bay", "must not be empty");
        Site site = new Site(
                number,
                place.bay(),
                place.y(),
                place.z(),
                toEdge(place, path),
                corner,
                clear(read.apply("e1", SiteInput.Distances::e1), "the edge"),
                lever.length(),
                read.apply("leff", SiteInput.Distances::leff).length());
        vetPitches(site, path);
        sites.add(site);
    }

    private double required(Distance distance, String what) {
        return remarks.required(
                clear(distance, what), distance.field(), "is required, here or in bolts for all of them");
    }

    private @Nullable Double clear(Distance distance, String what) {
        if (distance.length() != null) {
            bolt.requireClear(distance.length(), what, distance.field(), remarks);
        }
        return distance.length();
    }

    private double toEdge(SiteInput.Place place, String path) {
        double toSide = width / 2 - Math.abs(place.y());
        double toEnd = height / 2 - Math.abs(place.z());
        bolt.requireClear(toSide, "the edge of the plate", path + "y", remarks);
        bolt.requireClear(toEnd, "the edge of the plate", path + "z", remarks);
        return Math.min(toSide, toEnd);
    }

    private void vetPitches(Site site, String path) {
        for (Site other : sites) {
            double pitch = site.place().distanceTo(other.place());
            bolt.requireApart(pitch, path + "y", remarks);
            leastPitch = leastPitch == null ? pitch : Math.min(leastPitch, pitch);
        }
    }
}
