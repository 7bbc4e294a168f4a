package org.jointcheck.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jointcheck.CheckOptions;
import org.jointcheck.Fixtures;
import org.jointcheck.JointCheck;
import org.jointcheck.input.Document;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Survey;

/** A table of columns, HEB 200 in S235 and 5 m long, and what is read from its variants. */
final class Members {
    static final String HEADER = "id|type|section|grade|LcrY|LcrZ|restrained|load|N|My";
    static final String M1 = "M1|member|HEB 200|S235|5000|5000|true|LC1|-600|5";
    static final String M2 = "M2|member|HEB 200|S235|5000|5000|true|LC1|-1200|5";
    static final String FURTHER_LOAD = "M1|||||||LC2|-600|110";

    /** The indices of the columns N and My. */
    static final int N = 8;

    static final int MY = 9;

    private Members() {}

    static String rows(String... rows) {
        return String.join("\n", rows) + "\n";
    }

    static InputSource csv(char delimiter, String... rows) {
        return InputSource.of("joints.csv", rows(rows).replace('|', delimiter));
    }

    static Document document(InputSource file) {
        return JointTable.read(Survey.of(file), Fixtures.RULES.types()::shape, null);
    }

    /** A field of each load of each item, which must all be read without an error. */
    static List<String> loads(InputSource file, String field) {
        return JointCheck.read(List.of(file), CheckOptions.DEFAULT).items().stream()
                .flatMap(item -> ((Node.Sequence) fields(item).child("loads").orElseThrow()).elements().stream())
                .map(load -> ((Node.Group) load).text(field).orElse("absent"))
                .toList();
    }

    private static Node.Group fields(InputItem item) {
        Remarks remarks = new Remarks(item.location());
        Node.Group fields =
                item.fields(Fixtures.RULES.types().shape(item.type()).orElseThrow(), remarks);
        assertThat(remarks.errors()).isEmpty();
        return fields;
    }
}
