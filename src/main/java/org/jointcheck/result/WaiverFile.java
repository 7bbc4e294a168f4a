package org.jointcheck.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jointcheck.fingerprint.Fingerprints;
import org.jointcheck.input.Binder;
import org.jointcheck.input.Field;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;
import org.jointcheck.input.Survey;
import org.jointcheck.input.json.JsonTree;
import org.jointcheck.input.table.PlainTable;
import org.jointcheck.input.table.ProjectSheets;
import org.jointcheck.text.CsvText;
import org.jspecify.annotations.Nullable;

/** Reads waivers: a table, a JSON list, or a JSON object that holds such a list under {@code waivers}. */
public final class WaiverFile {
    public static final String KEY = "waivers";

    /** The fields of a waiver. */
    public record Fields(
            @Field("the id of an item, or its start and a *")
            String item,

            @Field("the id of a rule, or its start and a *") String rule,
            @Field("a waiver must say why") String reason,
            @Field("who grants it") @Nullable String by,

            @Field("the fingerprint of the design that it is given for") @Nullable
            String fingerprint,

            @Field("the fingerprint of the loads that it is given for") @Nullable
            String loadsFingerprint,

            @Field(value = "the highest utilisation that it accepts", range = Field.Range.NOT_NEGATIVE) @Nullable
            Double upTo) {}

    private WaiverFile() {}

    /** Throws an {@link InputException} with every waiver that cannot be read. */
    public static List<Waiver> read(Survey survey) {
        List<? extends Node> entries = survey.format() == Survey.Format.JSON
                ? listed(JsonTree.parse(survey).strict())
                : PlainTable.read(survey, ProjectSheets.WAIVER_KEYS).stream()
                        .map(WaiverFile::ofRow)
                        .toList();
        List<InputError> errors = new ArrayList<>();
        List<Waiver> waivers = readable(entries, errors);
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        return waivers;
    }

    /** The waivers of a project workbook's own sheet. One that cannot be read goes to {@code errors}, and costs no other. */
    public static List<Waiver> ofSheet(List<Node.Group> rows, List<InputError> errors) {
        return readable(rows.stream().map(WaiverFile::ofRow).toList(), errors).stream()
                .map(Waiver::ofInput)
                .toList();
    }

    private static List<Waiver> readable(List<? extends Node> entries, List<InputError> errors) {
        List<Waiver> waivers = new ArrayList<>();
        for (Node entry : entries) {
            try {
                waivers.add(waiver(entry));
            } catch (InputException e) {
                errors.addAll(e.errors());
            }
        }
        return waivers;
    }

    private static List<Node> listed(Node root) {
        Node listed = root instanceof Node.Group group ? group.fields().getOrDefault(KEY, root) : root;
        return listed instanceof Node.Sequence sequence ? sequence.elements() : List.of(listed);
    }

    /** A table's headers come in lower case. A utilisation has no thousands, so a comma in it is a decimal mark. */
    private static Node.Group ofRow(Node.Group row) {
        Map<String, Node> fields = new LinkedHashMap<>();
        row.fields().forEach((column, cell) -> {
            String name = Shape.of(Fields.class).names().stream()
                    .filter(column::equalsIgnoreCase)
                    .findFirst()
                    .orElse(column);
            String text = CsvText.unguarded(((Node.Scalar) cell).text());
            fields.put(name, new Node.Scalar(name.equals("upTo") ? text.replace(',', '.') : text, cell.location()));
        });
        return new Node.Group(fields, row.location());
    }

    /** An unknown field is refused: ignoring one such as {@code part} would waive more than was meant. */
    private static Waiver waiver(Node entry) {
        if (!(entry instanceof Node.Group group)) {
            throw new InputException(entry.location(), "expected a waiver in { }");
        }
        Remarks remarks = new Remarks(group.location());
        remarks.readFrom(group);
        Optional<Fields> read = new Binder(remarks).read(Fields.class, group);
        remarks.stopIfInvalid();
        Fields fields = read.orElseThrow();
        return new Waiver(
                fields.item(),
                fields.rule(),
                fields.reason(),
                Objects.requireNonNullElse(fields.by(), ""),
                group.location(),
                new Binding(
                        hash(fields.fingerprint(), "fingerprint", remarks),
                        hash(fields.loadsFingerprint(), "loadsFingerprint", remarks),
                        fields.upTo(),
                        false));
    }

    /** A spreadsheet takes a hash of only digits for a number, and drops some of them. */
    private static @Nullable String hash(@Nullable String written, String field, Remarks remarks) {
        if (written != null && !Fingerprints.isHash(written)) {
            throw remarks.stop(field, "expected 16 hex digits, as a result has them, not " + Scalars.quote(written));
        }
        return written == null ? null : written.toLowerCase(Locale.ROOT);
    }
}
