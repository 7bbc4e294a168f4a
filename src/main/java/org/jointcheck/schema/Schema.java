package org.jointcheck.schema;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import org.jointcheck.Rules;
import org.jointcheck.type.ItemTypes;

/** The JSON Schemas (draft 2020-12) of what the program reads and writes. */
public enum Schema {
    INPUT,
    RESULT;

    /** For the shipped types. */
    public void write(OutputStream out) throws IOException {
        write(Rules.shipped().types(), out);
    }

    public void write(ItemTypes types, OutputStream out) throws IOException {
        if (this == INPUT) {
            new JsonMapper()
                    .writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")))
                    .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                    .writeValue(out, new InputSchema(types).build());
            out.write('\n');
        } else {
            try (InputStream in = Objects.requireNonNull(Schema.class.getResourceAsStream("result.json"))) {
                in.transferTo(out);
            }
        }
    }
}
