package org.jointcheck.starter;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jointcheck.Rules;
import org.jointcheck.input.Field;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Identity;
import org.jointcheck.input.Schedule;
import org.jointcheck.input.Shape;
import org.jointcheck.input.table.Heading;
import org.jointcheck.input.table.ProjectSheets;
import org.jointcheck.input.table.xlsx.EscapedText;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Lattice;
import org.jointcheck.model.Stub;
import org.jointcheck.model.detail.Condition;
import org.jointcheck.model.detail.Detail;
import org.jointcheck.model.detail.Selector;
import org.jointcheck.model.item.ConnectionItem;
import org.jointcheck.model.item.FrameModel;
import org.jointcheck.model.item.Loads;
import org.jointcheck.model.item.Site;
import org.jointcheck.text.Counts;
import org.jointcheck.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The schedule of a model's details, to be filled in: the rows that it has, and one for each group that has none. */
public final class ScheduleFile {
    private static final int MOST_NAMED = 200;
    private static final Pattern MAIN_FORCE = Pattern.compile("[NVMT]|Vy|Mz|N\\d|N0[ab]|M0");
    private static final List<String> INTRODUCTION = List.of(
            "Fill in the sheet Details: one row for each detail, with what the model lacks. A row that stays unfilled changes nothing.",
            "The match columns say which connections a row is for: | separates choices, * is any text, an empty cell fits all.",
            "One row may serve several groups: widen its conditions, and delete the others. Of two that fit, the more precise wins.",
            "Fill only the columns of the row's type. Dark columns are required by a type that has them.",
            "Check it with: jointcheck check MODEL FILE.xlsx");

    /** The columns that are no item's fields. */
    private record Own(
            @Field("Name of the detail") String detail,
            @Field("Which connections it is for") @Nullable String match,

            @Field("Kind of joint; if empty, the proposed one, which match.type shows") @Nullable
            String type,

            @Field("Whether a chord that ends at the joint is closed by a welded plate") @Nullable
            Boolean capped,

            @Field("For your information; it is not read") @Nullable
            Double tally,

            @Field("Not known to the proposed types") @Nullable
            String other) {

        static FieldSpec field(String name) {
            return Shape.of(Own.class).field(name).orElseThrow();
        }
    }

    private final FrameModel model;
    private final Rules rules;
    private final Map<String, FieldSpec> fields = new LinkedHashMap<>();
    private final Set<String> required = new HashSet<>(Set.of(Schedule.NAME));
    private final List<Map<String, String>> rows = new ArrayList<>();
    private final Map<String, Map<String, String>> rowOfId = new HashMap<>();

    public ScheduleFile(FrameModel model, Rules rules) {
        this.model = model;
        this.rules = rules;
        fields.put(Schedule.NAME, Own.field("detail"));
        Arrays.stream(Condition.values()).forEach(condition -> fields.put(condition.column(), Own.field("match")));
        fields.put("#count", Own.field("tally"));
        fields.put("#connections", Own.field("other"));
        fields.put("type", Own.field("type"));
        Map<String, List<ConnectionItem>> served = model.connections().stream()
                .collect(Collectors.groupingBy(this::rowName, LinkedHashMap::new, Collectors.toList()));
        model.details().entries().forEach(entry -> add(entry.cells(), served.getOrDefault(entry.name(), List.of())));
        addMissing(served.getOrDefault("", List.of()));
    }

    /** Empty for a connection that no row is for. */
    private String rowName(ConnectionItem connection) {
        return connection.site().candidates().stream()
                .map(Detail::name)
                .findFirst()
                .or(() -> model.details().blankFor(connection.site().connection()))
                .orElse("");
    }

    private void addMissing(List<ConnectionItem> missing) {
        IdentityHashMap<Connection, ConnectionItem> items = new IdentityHashMap<>();
        model.connections().forEach(item -> items.put(item.site().connection(), item));
        Selector selector =
                new Selector(List.copyOf(items.keySet()), model.surveyed().profiles());
        missing.stream()
                .map(ConnectionItem::site)
                .collect(Collectors.groupingBy(
                        Site::group, LinkedHashMap::new, Collectors.mapping(Site::connection, Collectors.toList())))
                .forEach((group, connections) -> selector.select(connections).forEach(selection -> {
                    Map<String, String> cells = new LinkedHashMap<>(Map.of(Schedule.NAME, freeName(group)));
                    selection.conditions().forEach((condition, cell) -> cells.put(condition.column(), cell));
                    add(cells, selection.connections().stream().map(items::get).toList());
                }));
    }

    private String freeName(String group) {
        Set<String> taken = rows.stream().map(row -> row.get(Schedule.NAME)).collect(Collectors.toSet());
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? group : group + "-" + n)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private void add(Map<String, String> cells, List<ConnectionItem> connections) {
        Map<String, String> row = new HashMap<>();
        connections.stream()
                .collect(Collectors.toMap(ConnectionItem::type, item -> item, (one, other) -> one, LinkedHashMap::new))
                .values()
                .forEach(this::offerFields);
        cells.forEach((header, cell) -> put(row, header, cell));
        row.put("#count", String.valueOf(connections.size()));
        row.put(
                "#connections",
                Counts.first(connections.stream().map(ConnectionItem::id).toList(), MOST_NAMED));
        Map<String, Double> largest = new LinkedHashMap<>();
        connections.stream()
                .flatMap(item -> item.loads().stream())
                .forEach(loads -> loads.largest()
                        .forEach((force, value) -> largest.merge(
                                force, value, BinaryOperator.maxBy(Comparator.comparingDouble(Math::abs)))));
        largest.forEach((force, value) -> {
            if (MAIN_FORCE.matcher(force).matches()) {
                String header = "#max " + force + " [" + Loads.unitOf(force).asciiSymbol() + "]";
                fields.putIfAbsent(header, Own.field("tally"));
                row.put(header, Numbers.exact(Math.round(value * 10) / 10.0));
            }
        });
        rows.add(row);
        connections.forEach(connection -> rowOfId.put(connection.id(), row));
    }

    private void offerFields(ConnectionItem item) {
        if (item.site().connection() instanceof Lattice) {
            fields.putIfAbsent(Schedule.CAPPED, Own.field("capped"));
        } else if (item.type().isEmpty()) {
            rules.types()
                    .shape(Identity.MANUAL)
                    .flatMap(shape -> shape.field("reference"))
                    .ifPresent(field -> fields.putIfAbsent(field.name(), field));
        }
        item.openFields().forEach((path, field) -> {
            fields.putIfAbsent(path, field);
            if (isRequired(item.shape(), path)) {
                required.add(path);
            }
        });
    }

    private static boolean isRequired(Shape shape, String path) {
        String[] steps = path.split("\\.", 2);
        return shape.field(steps[0])
                .filter(field -> field.required() && (steps.length == 1 || isRequired(field.shape(), steps[1])))
                .isPresent();
    }

    /** A cell goes under the column of its field, in that one's unit; any other keeps its own header. */
    private void put(Map<String, String> row, String header, String cell) {
        Heading heading = Heading.of(header);
        String name = fields.keySet().stream()
                .filter(heading.name()::equalsIgnoreCase)
                .max(Comparator.comparing(heading.name()::equals))
                .orElse(heading.name());
        FieldSpec field = Optional.ofNullable(fields.get(name))
                .or(() -> fieldOfAnyType(name))
                .orElse(null);
        Optional<BigDecimal> factor = field == null ? Optional.empty() : heading.factorTo(field.unit());
        if (field != null && factor.isPresent()) {
            fields.putIfAbsent(name, field);
            row.put(name, Heading.convert(cell, factor.get()));
        } else {
            fields.putIfAbsent(header, Own.field("other"));
            row.put(header, cell);
        }
    }

    private Optional<FieldSpec> fieldOfAnyType(String path) {
        return rules.types().names().stream()
                .flatMap(type -> rules.types().shape(type).stream())
                .flatMap(shape -> Stream.ofNullable(shape.leaves().get(path)))
                .findFirst();
    }

    /** What is told of the connections comes before what is to be filled in. */
    private StarterTable table() {
        return new StarterTable(
                fields.entrySet().stream()
                        .sorted(Comparator.comparing(each -> !(Schedule.isTally(each.getKey())
                                || (Schedule.isDirection(each.getKey())
                                        && !each.getKey().equals(Schedule.CAPPED)))))
                        .map(each -> new StarterTable.Column(
                                each.getKey(),
                                each.getValue(),
                                required.contains(each.getKey()),
                                rows.stream()
                                        .map(row -> row.getOrDefault(each.getKey(), ""))
                                        .toList()))
                        .toList(),
                rows.size());
    }

    /** The names that the user has explained, and those that are still not understood. */
    private List<List<String>> sections() {
        Map<String, List<String>> byName = new LinkedHashMap<>();
        model.aliases()
                .all()
                .forEach(alias -> byName.put(alias.name(), List.of(alias.name(), alias.section(), alias.grade())));
        model.connections().stream()
                .flatMap(item -> item.site().connection().involved().stream())
                .map(Stub::profile)
                .filter(profile ->
                        !profile.faults().isEmpty() && !profile.written().isEmpty())
                .forEach(profile -> byName.putIfAbsent(profile.written(), List.of(profile.written(), "", "")));
        return List.copyOf(byName.values());
    }

    /** A cell of a row, with its column's field. */
    public record Cell(String name, String value, FieldSpec field, boolean required) {}

    /** The row for a connection: its conditions, the open fields of its type, and whatever else is filled in. */
    public List<Cell> rowOf(ConnectionItem connection) {
        Map<String, String> row = Objects.requireNonNull(rowOfId.get(connection.id()));
        Map<String, FieldSpec> own = new LinkedHashMap<>(fields);
        own.keySet()
                .removeIf(name ->
                        !(name.equals("type") || (Schedule.isDirection(name) && !name.equals(Schedule.CAPPED))));
        if (connection.site().connection() instanceof Lattice) {
            own.put(Schedule.CAPPED, Own.field("capped"));
        }
        own.putAll(connection.openFields());
        fields.forEach((name, field) ->
                own.computeIfAbsent(name, unused -> row.containsKey(name) && !Schedule.isTally(name) ? field : null));
        return own.entrySet().stream()
                .map(each -> new Cell(
                        each.getKey(),
                        row.getOrDefault(each.getKey(), ""),
                        each.getValue(),
                        isRequired(connection.shape(), each.getKey())
                                && !each.getKey().equals("type")))
                .toList();
    }

    /** Only the details: a text file holds one table. */
    public void writeCsv(OutputStream out) throws IOException {
        table().writeCsv(out);
    }

    public void writeWorkbook(OutputStream out) throws IOException {
        Workbook workbook = StarterWorkbook.open(out);
        StarterWorkbook writer = new StarterWorkbook(workbook, rules);
        StarterTable table = table();
        Worksheet details = writer.addTable(ProjectSheets.DETAILS, table);
        int type =
                table.columns().stream().map(StarterTable.Column::name).toList().indexOf("type");
        writer.addDropDown(
                StarterWorkbook.cellsOf(details, type),
                "type",
                List.copyOf(rules.types().names()),
                false);
        List<List<String>> names = new ArrayList<>(sections());
        if (!names.isEmpty()) {
            names.add(0, Schedule.SECTION_COLUMNS);
            Worksheet sheet = workbook.newWorksheet(ProjectSheets.SECTIONS);
            for (int row = 0; row < names.size(); row++) {
                for (int column = 0; column < names.get(row).size(); column++) {
                    sheet.value(row, column, EscapedText.encode(names.get(row).get(column)));
                    sheet.width(column, 30);
                }
            }
        }
        writer.finish(INTRODUCTION);
    }
}
