package org.jointcheck.fingerprint;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.Node;
import org.jointcheck.input.Shape;
import org.jointcheck.text.Sha256;

/** The load fields of a type. A large run has half a million loads, so all that can be is worked out beforehand. */
final class LoadFields {
    private static final String NAME = "name";

    /** A field that holds one number; {@code absent} is the one that says no more than none, or 0. */
    @SuppressWarnings("ArrayRecordComponent") // Slots are never compared.
    private record Slot(int rank, byte[] name, int absent) {}

    /**
     * A load without its name.
     *
     * @param numbers in the order of the slots; 0 where there is none
     * @param others the lines of its other fields, which few loads have
     */
    @SuppressWarnings("ArrayRecordComponent") // They are compared only by ORDER.
    private record Essence(int[] numbers, String others) {
        static final Comparator<Essence> ORDER =
                Comparator.comparing(Essence::numbers, Arrays::compare).thenComparing(Essence::others);
    }

    private final Shape shape;
    private final Slot[] ranked;
    private final int mostBytes;
    private final Map<String, Slot> slots = new HashMap<>();

    LoadFields(Shape item) {
        this.shape = item.field(Shape.LOADS).map(FieldSpec::shape).orElse(Shape.union());
        Set<String> zeroIfAbsent = zeroIfAbsent(shape);
        List<FieldSpec> numeric = shape.fields().stream()
                .filter(field -> field.isNumeric() && !field.list())
                .sorted(Comparator.comparing(FieldSpec::name))
                .toList();
        this.ranked = new Slot[numeric.size()];
        for (int rank = 0; rank < ranked.length; rank++) {
            FieldSpec field = numeric.get(rank);
            String absent = field.fallback().isEmpty() && zeroIfAbsent.contains(field.name()) ? "0" : field.fallback();
            ranked[rank] = new Slot(
                    rank, (field.name() + "=").getBytes(StandardCharsets.UTF_8), absent.isEmpty() ? 0 : digits(absent));
            slots.put(field.name(), ranked[rank]);
        }
        this.mostBytes = Arrays.stream(ranked)
                .mapToInt(slot -> slot.name().length + Integer.BYTES)
                .sum();
    }

    /** A force table writes 0 where a person writes nothing. But the forces of a chord, if absent, follow from equilibrium. */
    static Set<String> zeroIfAbsent(Shape load) {
        Set<String> chord = load.fields().stream()
                .flatMap(field -> Stream.ofNullable(field.fromMember()))
                .filter(source -> source.of().size() > 1)
                .flatMap(source -> source.of().stream())
                .collect(Collectors.toSet());
        return load.fields().stream()
                .filter(field -> field.fromMember() != null && !followsFromEquilibrium(field.fromMember(), chord))
                .map(FieldSpec::name)
                .collect(Collectors.toSet());
    }

    private static boolean followsFromEquilibrium(FromMember source, Set<String> chord) {
        return chord.contains(source.of().get(0))
                && (source.value() == FromMember.Force.AXIAL || source.value() == FromMember.Force.SHEAR);
    }

    private static List<Node> casesOf(Node.Group item) {
        return item.fields().get(Shape.LOADS) instanceof Node.Sequence list ? list.elements() : List.of();
    }

    List<Load> loads(Node.Group item) {
        List<Load> loads = new ArrayList<>();
        for (Node each : casesOf(item)) {
            Node.Group load = (Node.Group) each;
            String name = load.text(NAME)
                    .map(String::strip)
                    .filter(text -> !text.isEmpty())
                    .orElse("LC" + (loads.size() + 1));
            Essence essence = essence(load);
            loads.add(new Load(
                    name,
                    Leaves.of(load, shape, path -> !path.equals(NAME)),
                    Arrays.toString(essence.numbers()) + essence.others()));
        }
        return loads;
    }

    /** Of each load in order: the name and the four bytes of each number, its other lines, and a line break. */
    String hash(Node.Group item) {
        List<Node> loads = casesOf(item);
        Essence[] essences = new Essence[loads.size()];
        Arrays.setAll(essences, i -> essence((Node.Group) loads.get(i)));
        Arrays.sort(essences, Essence.ORDER);
        MessageDigest digest = Sha256.digest();
        ByteBuffer numbers = ByteBuffer.allocate(mostBytes);
        for (Essence load : essences) {
            numbers.clear();
            for (Slot slot : ranked) {
                if (load.numbers()[slot.rank()] != 0) {
                    numbers.put(slot.name()).putInt(load.numbers()[slot.rank()]);
                }
            }
            digest.update(numbers.array(), 0, numbers.position());
            if (!load.others().isEmpty()) {
                digest.update(load.others().getBytes(StandardCharsets.UTF_8));
            }
            digest.update((byte) '\n');
        }
        return Fingerprints.hash(digest);
    }

    private Essence essence(Node.Group load) {
        int[] numbers = new int[ranked.length];
        boolean hasOthers = false;
        for (Map.Entry<String, Node> field : load.fields().entrySet()) {
            Slot slot = slots.get(field.getKey());
            if (slot != null) {
                int digits = digits(((Node.Scalar) field.getValue()).text());
                numbers[slot.rank()] = digits == slot.absent() ? 0 : digits;
            } else {
                hasOthers |= !field.getKey().equals(NAME);
            }
        }
        return new Essence(numbers, hasOthers ? others(load) : "");
    }

    private static int digits(String number) {
        return SixDigits.of(Value.number(number.strip()).orElseThrow());
    }

    private String others(Node.Group load) {
        return Leaves.of(load, shape, path -> !path.equals(NAME) && !slots.containsKey(path)).stream()
                .filter(value -> !value.isFallback())
                .map(Value::line)
                .sorted()
                .collect(Collectors.joining(";"));
    }
}
