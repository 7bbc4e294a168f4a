package org.jointcheck.web;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jointcheck.diff.StoredResult;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Node;
import org.jointcheck.input.Survey;
import org.jointcheck.input.export.ModelFiles;
import org.jointcheck.input.json.JsonTree;
import org.jointcheck.input.json.ScheduleJson;
import org.jointcheck.input.table.NumberStyle;
import org.jointcheck.input.table.Row;
import org.jointcheck.input.table.RowSink;
import org.jointcheck.input.table.ScheduleTable;
import org.jointcheck.input.table.Sheets;
import org.jointcheck.type.ItemTypes;

/** What a file holds, told by its content. Of several roles that its sheets have, the first counts. */
enum FileRole {
    JOINTS(Bundle.INPUT, "id", "type"),
    WAIVERS(Bundle.WAIVERS, "item", "rule"),
    COMBINATIONS(Bundle.COMBINATIONS, "combination", "load case", "factor"),
    /** The page takes a schedule for input; and a frame model too, unless it is to supply the forces of a joint table. */
    SCHEDULE("schedule"),
    MODEL("model"),
    /** A stored result can only be an earlier revision. */
    RESULT(Bundle.SINCE),
    /** Frame programs write files of every kind, so whatever is left goes to their readers. */
    FORCES(Bundle.FORCES);

    private final String part;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> columns;

    FileRole(String part, String... columns) {
        this.part = part;
        this.columns = List.of(columns);
    }

    /** The name of the part of a request that such a file goes into. */
    String part() {
        return part;
    }

    static FileRole of(InputSource source, ItemTypes types) {
        Set<FileRole> found = EnumSet.of(FORCES);
        try {
            Survey survey = Survey.of(source);
            if (survey.format() == Survey.Format.JSON) {
                return StoredResult.is(source)
                        ? RESULT
                        : holdsWaivers(survey) ? WAIVERS : ScheduleJson.isOne(survey) ? SCHEDULE : JOINTS;
            }
            if (ModelFiles.isPart(survey)) {
                found.add(MODEL);
            }
            Sheets.read(
                    survey,
                    cells -> headedBy(cells).isPresent() || ScheduleTable.isHeader(cells),
                    new NumberStyle(null),
                    sheet -> new Look(found, types));
        } catch (InputException e) {
            // What was seen so far decides, and the reader of that role tells what is wrong.
        }
        return found.contains(SCHEDULE) && !found.contains(JOINTS)
                ? SCHEDULE
                : found.iterator().next();
    }

    private static boolean holdsWaivers(Survey json) {
        try {
            Node root = JsonTree.parse(json).root();
            Node first = root.child("1").orElse(root);
            return root.child("waivers").isPresent()
                    || WAIVERS.columns.stream().allMatch(key -> first.child(key).isPresent());
        } catch (InputException e) {
            return false;
        }
    }

    private static Optional<FileRole> headedBy(List<Row.Cell> cells) {
        return Arrays.stream(values())
                .filter(role -> !role.columns.isEmpty() && Row.hasAll(cells, role.columns))
                .findFirst();
    }

    /** Looks through one sheet. */
    private static final class Look implements RowSink {
        private final Set<FileRole> found;
        private final ItemTypes types;
        private int typeColumn = -1;

        Look(Set<FileRole> found, ItemTypes types) {
            this.types = types;
            this.found = found;
        }

        /** The sheets of a SAF model have the columns Id and Type too, but beside Name, and never with an item's type. */
        @Override
        public void accept(int line, List<Row.Cell> cells) {
            FileRole headed =
                    ScheduleTable.isHeader(cells) ? SCHEDULE : headedBy(cells).orElse(FORCES);
            if (headed == JOINTS && Row.indexOf(cells, "name") >= 0) {
                typeColumn = Row.indexOf(cells, "type");
            } else {
                found.add(types.names().contains(Row.cell(cells, typeColumn).text()) ? JOINTS : headed);
            }
        }
    }
}
