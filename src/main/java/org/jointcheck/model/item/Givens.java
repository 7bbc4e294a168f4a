package org.jointcheck.model.item;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Location;
import org.jointcheck.input.Node;
import org.jointcheck.input.Shape;
import org.jointcheck.input.frame.Outline;
import org.jointcheck.model.Angles;
import org.jointcheck.model.Carrier;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Geometry;
import org.jointcheck.model.Kind;
import org.jointcheck.model.Lattice;
import org.jointcheck.model.Profile;
import org.jointcheck.model.Stub;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;

/** The fields that a model gives the item of one connection, beside its loads. A type takes those that it has. */
final class Givens {
    static final String CHORD = "chord";
    static final String SLOPE = "beam.slope";

    private static final String SUPPORT = "support";

    /** The names under which types hold the member that they fasten. */
    private static final List<String> MEMBER_GROUPS = List.of("beam", "brace", "angles", "tube", "column");

    private static final Set<String> OF_PART = Set.of(
            "section", "shape", "h", "b", "d", "t", "tw", "tf", "r", "A", "Av", "Iy", "Wply", "grade", "fy", "fu",
            "rotated", "theta");

    /** The section and the steel of a group of fields, such as {@code beam}. */
    record Part(String group, Profile profile, Location location) {}

    record Value(String text, boolean isAngle) {}

    private final Connection connection;
    private final Surveyed model;
    private final Shape shape;
    private final Node.Group detail;
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Map<String, String> assumptions = new LinkedHashMap<>();

    /** {@code detail} holds the detail's own fields, some of which decide what the model adds. */
    Givens(Connection connection, Surveyed model, Shape shape, Node.Group detail) {
        this.connection = connection;
        this.model = model;
        this.shape = shape;
        this.detail = detail;
        if (connection instanceof Lattice lattice) {
            addLattice(lattice);
        } else {
            addMember();
            addSupport();
        }
    }

    /** Whether a type has the field at a path. */
    static boolean has(Shape shape, String path) {
        int dot = path.indexOf('.');
        return shape.field(dot < 0 ? path : path.substring(0, dot))
                .filter(field -> dot < 0
                        || (field.kind() == FieldSpec.Kind.GROUP && has(field.shape(), path.substring(dot + 1))))
                .isPresent();
    }

    /** Whether the model settles the field at a path. */
    boolean gives(String path) {
        return (values.containsKey(path) && !assumptions.containsKey(path))
                || parts.stream()
                        .anyMatch(part -> path.startsWith(part.group() + ".")
                                && OF_PART.contains(path.substring(part.group().length() + 1)));
    }

    List<Part> parts() {
        return parts;
    }

    Map<String, Value> values() {
        return values;
    }

    Map<String, String> assumptions() {
        return assumptions;
    }

    private void addLattice(Lattice lattice) {
        addInPlane(CHORD, lattice.chord().thinner(), lattice.chord().profile(), lattice);
        for (int i = 0; i < lattice.braces().size(); i++) {
            Stub brace = lattice.braces().get(i);
            String group = "brace" + (i + 1);
            addInPlane(group, brace, brace.profile(), lattice);
            double theta = lattice.theta(brace);
            boolean squared = lattice.takesAsSquare(brace) && theta != Angles.SQUARE;
            angle(group + ".theta", squared ? Angles.SQUARE : theta);
            if (squared) {
                assumptions.put(group + ".theta", text(Angles.SQUARE));
            }
        }
        boolean placed =
                Stream.of("gap", "gap1", "gap2", "overlap", "eccentricity").anyMatch(detail.fields()::containsKey);
        if (lattice.braces().size() > 1 && !placed) {
            put("eccentricity", () -> "0");
            assumptions.put("eccentricity", "0");
        }
        Lattice.Arrangement arrangement = lattice.surroundings().arrangement();
        if (arrangement != Lattice.Arrangement.PLANE && arrangement != Lattice.Arrangement.SPATIAL) {
            put("arrangement", arrangement::name);
        }
        if (arrangement == Lattice.Arrangement.TT || arrangement == Lattice.Arrangement.KK) {
            angle("phi", lattice.surroundings().phi());
        }
    }

    private void addInPlane(String group, Stub stub, Profile profile, Lattice lattice) {
        addPart(group, stub, profile);
        if (stub.form() == Outline.Form.RHS
                && profile.outline().h() != profile.outline().b()) {
            put(group + ".rotated", () -> String.valueOf(lattice.isRotated(stub)));
        }
    }

    private void addMember() {
        Stub stub = connection.stub();
        Geometry geometry = model.geometry();
        Profile own = detail.fields().containsKey("haunch") ? stub.beyondTaper() : stub.profile();
        Optional<Stub> other =
                connection instanceof Connection.Splice splice ? Optional.of(splice.other()) : Optional.empty();
        Profile profile = other.map(Stub::profile).map(own::noStrongerThan).orElse(own);
        MEMBER_GROUPS.stream().filter(group -> has(shape, group)).findFirst().ifPresent(group -> {
            addPart(group, stub, profile);
            other.filter(beyond -> !beyond.profile().hasSectionOf(stub.profile()))
                    .ifPresent(beyond -> assumptions.put(
                            group + ".section",
                            profile.name() + " on both sides; the other is "
                                    + beyond.profile().name()));
        });
        Supplier<String> span = () -> text(
                Unit.MM_PER_M * (geometry.span(stub) + other.map(geometry::span).orElse(0.0)));
        put("span", span);
        put("brace.length", span);
        Seat.of(connection).ifPresent(seat -> angle(SLOPE, seat.slope()));
        put("assumed.stiffness", () -> switch (connection.fixity()) {
            case FREE -> "pinned";
            case SPRING -> "semi-rigid";
            case RIGID -> "rigid";
        });
    }

    private void addSupport() {
        Carrier carrier = connection.junction().carrier();
        Kind kind = connection.kind();
        if (carrier == null) {
            return;
        } else if (kind == Kind.SPLICE) {
            put("support.kind", () -> "splice");
            return;
        } else if (connection instanceof Connection.Bearing) {
            put("column.height", () -> height(carrier));
            return;
        }
        if (carrier.isI() && has(shape, "support.section")) {
            addPart(SUPPORT, carrier.thinner(), carrier.profile());
        } else if (detail.find("support.t").isPresent()
                && !carrier.profile().steel().grade().isEmpty()) {
            put("support.grade", () -> carrier.profile().steel().grade());
        }
        if (kind.isBeamEnd()) {
            put(
                    "support.kind",
                    () -> !carrier.isColumn() ? "beam-web" : kind == Kind.BEAM_FLANGE ? "column-flange" : "column-web");
            addNeighbours(carrier);
        }
        if (carrier.isColumn() && carrier.isI()) {
            put("support.position", () -> carrier.isRun() ? "within" : "top");
            put("support.height", () -> height(carrier));
        }
    }

    private String height(Carrier column) {
        return text(Unit.MM_PER_M
                * column.stubs().stream()
                        .mapToDouble(model.geometry()::height)
                        .min()
                        .orElseThrow());
    }

    private void addNeighbours(Carrier carrier) {
        if (!model.loading(connection).stream()
                .allMatch(stub -> model.actions().faults(stub).isEmpty())) {
            return;
        }
        Neighbours neighbours = new Neighbours(connection, model);
        if (connection.kind() == Kind.BEAM_FLANGE) {
            put("support.beta", () -> text(neighbours.beta()));
            put("support.sigmaCom", () -> text(neighbours.webStress(carrier)));
        } else if (neighbours.exist()) {
            put("support.otherSideV", () -> text(neighbours.shear()));
        }
    }

    private void addPart(String group, Stub stub, Profile profile) {
        if (has(shape, group)) {
            parts.add(new Part(group, profile, stub.member().location()));
            if (!profile.steel().equals(stub.profile().steel())) {
                assumptions.put(group + ".grade", profile.steel().name() + ", the weaker of the two sides");
            }
        }
    }

    private void put(String path, Supplier<String> text) {
        if (has(shape, path)) {
            values.put(path, new Value(text.get(), false));
        }
    }

    private void angle(String path, double degrees) {
        if (has(shape, path)) {
            values.put(path, new Value(text(degrees), true));
        }
    }

    /** To three decimals: beyond them lies the noise of coordinates. */
    static String text(double number) {
        return Numbers.exact(Math.round(number * 1e3) / 1e3);
    }
}
