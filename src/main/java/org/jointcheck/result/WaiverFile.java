package org.jointcheck.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jointcheck.input.Binder;
import org.jointcheck.input.Field;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Survey;
import org.jointcheck.input.json.JsonTree;
import org.jointcheck.input.table.PlainTable;
import org.jspecify.annotations.Nullable;

/** Reads waivers: a table, a JSON list, or a JSON object that holds such a list under {@code waivers}. */
final class WaiverFile {
    private static final String KEY = "waivers";

    record Fields(
            @Field("the id of an item, or its start and a *")
            String item,

            @Field("the id of a rule, or its start and a *") String rule,
            @Field("a waiver must say why") String reason,
            @Field("who grants it") @Nullable String by) {}

    private WaiverFile() {}

    static List<Waiver> read(Survey survey) {
        List<? extends Node> entries = survey.format() == Survey.Format.JSON
                ? listed(JsonTree.parse(survey).strict())
                : PlainTable.read(survey, List.of("item", "rule"));
        List<Waiver> waivers = new ArrayList<>();
        List<InputError> errors = new ArrayList<>();
        for (Node entry : entries) {
            try {
                waivers.add(waiver(entry));
            } catch (InputException e) {
                errors.addAll(e.errors());
            }
        }
        if (!errors.isEmpty()) {
            throw new InputException(errors);
        }
        return waivers;
    }

    private static List<Node> listed(Node root) {
        Node listed = root instanceof Node.Group group ? group.fields().getOrDefault(KEY, root) : root;
        return listed instanceof Node.Sequence sequence ? sequence.elements() : List.of(listed);
    }

    /** An unknown field is refused: ignoring one such as {@code part} would waive more than was meant. */
    private static Waiver waiver(Node entry) {
        if (!(entry instanceof Node.Group group)) {
            throw new InputException(entry.location(), "expected a waiver in { }");
        }
        Remarks remarks = new Remarks(group.location());
        Optional<Fields> read = new Binder(remarks).read(Fields.class, group);
        remarks.stopIfInvalid();
        Fields fields = read.orElseThrow();
        return new Waiver(
                fields.item(),
                fields.rule(),
                fields.reason(),
                Objects.requireNonNullElse(fields.by(), ""),
                group.location());
    }
}
