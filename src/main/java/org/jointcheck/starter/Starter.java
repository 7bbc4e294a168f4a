package org.jointcheck.starter;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jointcheck.Rules;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jointcheck.input.Survey;
import org.jointcheck.input.json.JsonInput;
import org.jointcheck.type.ItemType;

/** A filled example of an item type, for a user to start from. */
public final class Starter {
    private final ItemType type;
    private final String json;

    private Starter(ItemType type, String json) {
        this.type = type;
        this.json = json;
    }

    /** {@code name} is the type's own, or one of its aliases. */
    public static Starter of(ItemType type, String name) {
        String json = type.example()
                .orElseThrow(() -> new InputException(
                        Location.of("type " + name),
                        "has no example; save one as JSON beside its type file, under the same name"))
                .text();
        return new Starter(type, json.replace("\"type\": \"" + type.name() + "\"", "\"type\": \"" + name + "\""));
    }

    public void writeJson(OutputStream out) throws IOException {
        out.write(json.getBytes(StandardCharsets.UTF_8));
    }

    /** With commas and decimal points, and in ASCII, which every spreadsheet opens without asking. */
    public void writeCsv(OutputStream out) throws IOException {
        table().writeCsv(out);
    }

    /** The drop-downs offer what the tables of {@code rules} hold. */
    public void writeWorkbook(Rules rules, OutputStream out) throws IOException {
        StarterWorkbook.write(table(), rules, out);
    }

    String typeName() {
        return type.name();
    }

    StarterTable table() {
        Shape shape = type.shape();
        InputItem item = JsonInput.read(Survey.of(InputSource.of("example.json", json)))
                .items()
                .get(0);
        return StarterTable.of(shape, item.fields(shape, new Remarks(item.location())));
    }
}
