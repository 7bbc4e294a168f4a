package org.jointcheck.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.NotSerializableException;
import java.io.StreamCorruptedException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists and values in the engine's binary files. Java's own serialization takes longer to start than a check. */
final class Stored {
    @FunctionalInterface
    interface Writer<T> {
        void write(T value) throws IOException;
    }

    @FunctionalInterface
    interface Reader<T> {
        T read() throws IOException;
    }

    private Stored() {}

    static <T> void writeAll(Collection<T> values, DataOutput out, Writer<T> writer) throws IOException {
        out.writeInt(values.size());
        for (T value : values) {
            writer.write(value);
        }
    }

    static <T> List<T> readAll(DataInput in, Reader<T> reader) throws IOException {
        List<T> values = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.add(reader.read());
        }
        return List.copyOf(values);
    }

    static void writeNumbers(int[] numbers, DataOutput out) throws IOException {
        out.writeInt(numbers.length);
        for (int number : numbers) {
            out.writeInt(number);
        }
    }

    static int[] readNumbers(DataInput in) throws IOException {
        int[] numbers = new int[in.readInt()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readInt();
        }
        return numbers;
    }

    /** Throws a {@link NotSerializableException} for a value of a kind that no {@link Sight} sees. */
    static void writeValues(@Nullable Object[] values, DataOutput out) throws IOException {
        out.writeInt(values.length);
        for (Object value : values) {
            write(value, out);
        }
    }

    static @Nullable Object[] readValues(DataInput in) throws IOException {
        @Nullable Object[] values = new Object[in.readInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = read(in);
        }
        return values;
    }

    private static void write(@Nullable Object value, DataOutput out) throws IOException {
        if (value == null) {
            out.writeByte('-');
        } else if (value instanceof String text) {
            out.writeByte('T');
            out.writeUTF(text);
        } else if (value instanceof Boolean truth) {
            out.writeByte('B');
            out.writeBoolean(truth);
        } else if (value instanceof Integer count) {
            out.writeByte('I');
            out.writeInt(count);
        } else if (value instanceof Double number) {
            out.writeByte('D');
            out.writeDouble(number);
        } else if (value instanceof Enum<?> keyword) {
            out.writeByte('E');
            out.writeUTF(keyword.getDeclaringClass().getName());
            out.writeUTF(keyword.name());
        } else if (value instanceof Set<?> set) {
            out.writeByte('S');
            writeValues(set.toArray(), out);
        } else {
            throw new NotSerializableException(value.getClass().getName());
        }
    }

    private static @Nullable Object read(DataInput in) throws IOException {
        return switch (in.readByte()) {
            case '-' -> null;
            case 'T' -> in.readUTF().intern();
            case 'B' -> in.readBoolean();
            case 'I' -> in.readInt();
            case 'D' -> in.readDouble();
            case 'E' -> keyword(in.readUTF(), in.readUTF());
            case 'S' -> Set.of(readValues(in));
            default -> throw new StreamCorruptedException();
        };
    }

    private static Object keyword(String type, String name) throws IOException {
        try {
            for (Object keyword : Class.forName(type).getEnumConstants()) {
                if (((Enum<?>) keyword).name().equals(name)) {
                    return keyword;
                }
            }
            throw new InvalidClassException(type, "has no " + name);
        } catch (ClassNotFoundException e) {
            throw new InvalidClassException(type, e.toString());
        }
    }
}
