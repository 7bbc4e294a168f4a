package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.input.Assumption;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Identity;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Respelling;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;
import org.jointcheck.result.Finding;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Portrait;
import org.jointcheck.text.Markup;
import org.jointcheck.text.Numbers;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** An item's input as it was read, and what was assumed. Any type's fields fit, since their shape says what they are. */
final class InputListing {
    private static final String NAME = "name";
    private static final String SEPARATOR = "  ·  ";
    private static final Pattern FIGURE = Pattern.compile("-?\\d");
    private static final int MOST_COLUMNS = 12;

    private record Listed(String name, Node.Group fields) {}

    private final ItemResult item;
    private final PdfDetail detail;
    private final Flow flow;
    private final Terminology terms;

    InputListing(ItemResult item, PdfDetail detail, Flow flow) {
        this.item = item;
        this.detail = detail;
        this.flow = flow;
        this.terms = new Terminology(flow.voice());
    }

    void write(Portrait portrait) {
        flow.heading("Input and assumptions");
        Map<String, Node> single = new LinkedHashMap<>();
        Map<String, Node> fields = new LinkedHashMap<>(portrait.input().fields());
        fields.keySet()
                .removeIf(name ->
                        Remarks.isNote(name) || Shape.of(Identity.class).names().contains(name));
        Node loads = fields.remove(Shape.LOADS);
        for (Map.Entry<String, Node> field : fields.entrySet()) {
            String name = field.getKey();
            Shape inner = inner(portrait.shape(), name);
            if (field.getValue() instanceof Node.Group group) {
                flow.labelled(field(name), values(group.fields(), inner));
            } else if (!groups(field.getValue()).isEmpty()) {
                for (Listed each : groups(field.getValue())) {
                    flow.labelled(
                            field(name) + " " + each.name(),
                            values(each.fields().fields(), inner));
                }
            } else {
                single.put(name, field.getValue());
            }
        }
        if (!single.isEmpty()) {
            flow.labelled(flow.voice().say("general"), values(single, portrait.shape()));
        }
        for (Map.Entry<String, String> note : item.notes().entrySet()) {
            flow.labelled(note.getKey(), Text.of(note.getValue(), Style.BODY));
        }
        for (Respelling name : item.respellings()) {
            flow.labelled(name.field(), flow.said(name.wording(), Style.BODY));
        }
        assumptions(portrait.shape());
        if (loads != null && !groups(loads).isEmpty()) {
            loads(groups(loads), inner(portrait.shape(), Shape.LOADS));
        }
        if (detail == PdfDetail.SHEET) {
            standing();
        }
    }

    private void assumptions(Shape shape) {
        Map<String, List<Text>> byGroup = new TreeMap<>();
        for (Assumption assumption : item.assumptions()) {
            String path = assumption.field();
            int dot = path.lastIndexOf('.');
            FieldSpec field = shape.leaves().get(path.replaceFirst("^" + Shape.LOADS + "\\.", Shape.LOADS + ".1."));
            byGroup.computeIfAbsent(field == null || dot < 0 ? "" : path.substring(0, dot), unused -> new ArrayList<>())
                    .add(
                            field == null
                                    ? Text.marked(
                                                    (path.contains(" ") ? Markup.literal(path) : path(path)) + " ",
                                                    Style.LABEL)
                                            .then(flow.voice().value(path, assumption.value()), Style.BODY)
                                    : value("", field, assumed(field, assumption.value())));
        }
        List<Text> assumed = byGroup.entrySet().stream()
                .map(group -> Text.marked(group.getKey().isEmpty() ? "" : path(group.getKey()) + ": ", Style.LABEL)
                        .then(Text.joined(group.getValue(), ", ")))
                .toList();
        flow.labelled(
                flow.voice().say("assumed by default"),
                assumed.isEmpty() ? flow.said("nothing", Style.BODY) : Text.joined(assumed, SEPARATOR));
    }

    /** What the other reports have elsewhere, since a sheet is filed on its own. */
    private void standing() {
        if (!item.assessment().classification().isEmpty()) {
            flow.labelled(
                    flow.voice().say("classes found"),
                    Text.joined(
                            item.assessment().classification().entrySet().stream()
                                    .map(each -> terms.classed(item, each.getKey(), each.getValue())
                                            .unbroken())
                                    .toList(),
                            SEPARATOR));
        }
        if (!item.basis().caveats().isEmpty()) {
            flow.labelled(
                    flow.voice().say("scope"),
                    flow.said(String.join(" ", item.basis().caveats()), Style.BODY));
        }
    }

    /** A value, or the program's words for what it took. */
    private String assumed(FieldSpec field, String value) {
        if (field.isNumeric() && Scalars.decimal(value).isPresent()) {
            return field.unit().label(flow.voice().figures(value));
        }
        return isKeyword(field)
                ? terms.keyword(field.name(), value)
                : flow.voice().value(field.name(), value);
    }

    private static boolean isKeyword(@Nullable FieldSpec field) {
        return field != null && (field.kind() == FieldSpec.Kind.KEYWORD || field.kind() == FieldSpec.Kind.TRUTH);
    }

    /** In {@link Markup}. */
    private String path(String path) {
        return Stream.of(path.split("\\.", -1)).map(terms::name).collect(Collectors.joining(" "));
    }

    private Text value(String prefix, FieldSpec field, String value) {
        boolean isFigure = field.isNumeric() && FIGURE.matcher(value).lookingAt();
        return Text.marked(path(prefix + field.name()) + (isFigure ? " = " : " "), Style.LABEL)
                .then(isFigure ? value.replace('-', '−') : value, Style.BODY)
                .unbroken();
    }

    /** The name of a group; in another language, with the one that the input and the remedies use. */
    private String field(String name) {
        String said = terms.translated(name);
        return said.equals(name) ? terms.words(name) : said + " (" + name + ")";
    }

    private void loads(List<Listed> numbered, Shape shape) {
        List<Listed> all = numbered.stream()
                .map(load -> new Listed(
                        load.fields().text(NAME).map(String::strip).orElse("LC" + load.name()), load.fields()))
                .toList();
        Set<String> named = item.findings().stream()
                .map(Finding::loadCase)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<Listed> governing =
                all.stream().filter(load -> named.contains(load.name())).toList();
        List<Listed> shown = detail == PdfDetail.FULL || governing.isEmpty() ? all : governing;
        List<String> columns = shown.stream()
                .flatMap(load -> load.fields().fields().keySet().stream())
                .filter(name -> !name.equals(NAME) && !Remarks.isNote(name))
                .distinct()
                .toList();
        boolean isAll = shown.size() == all.size();
        String share = isAll ? "" : " (" + shown.size() + " of " + all.size() + ")";
        if (detail == PdfDetail.SHEET) {
            flow.labelled(
                    flow.voice().say("design loads" + share),
                    Content.stack(shown.stream()
                            .map(load -> Text.of(load.name() + ": ", Style.STRONG)
                                    .then(values(unnamed(load), shape))
                                    .then(
                                            " "
                                                    + flow.voice()
                                                            .place(item.forceSources()
                                                                    .getOrDefault(load.name(), "")),
                                            Style.NOTE))
                            .toList()));
            return;
        }
        flow.heading(isAll ? "Design loads" : "Governing design loads" + share);
        Table<Listed> table = new Table<Listed>()
                .column(
                        "Load case",
                        Table.REST,
                        load -> Content.stack(
                                Text.of(load.name(), Style.BODY),
                                Text.of(
                                        flow.voice().place(item.forceSources().getOrDefault(load.name(), "")),
                                        Style.NOTE)));
        boolean nested = shown.stream()
                .flatMap(load -> load.fields().fields().values().stream())
                .anyMatch(value -> !(value instanceof Node.Scalar));
        if (nested || columns.size() > MOST_COLUMNS) {
            table.column("Loads", 0.75 * Flow.WIDTH, load -> values(unnamed(load), shape));
        } else {
            columns.forEach(name -> column(table, name, shape, Math.min(68, 0.8 * Flow.WIDTH / columns.size())));
        }
        table.addTo(flow, shown);
    }

    private static Map<String, Node> unnamed(Listed load) {
        Map<String, Node> fields = new LinkedHashMap<>(load.fields().fields());
        fields.remove(NAME);
        return fields;
    }

    private void column(Table<Listed> table, String name, Shape shape, double width) {
        String unit = shape.field(name).map(field -> field.unit().symbol()).orElse("");
        Text title = Text.marked(terms.name(name), Style.NOTE.bold())
                .then(unit.isEmpty() ? "" : " [" + unit + "]", Style.NOTE);
        table.column(title.right(), width, load -> {
            Node value = load.fields().fields().get(name);
            return value == null
                    ? Content.NONE
                    : Text.of(written(value, shape.field(name).orElse(null)), Style.BODY)
                            .right();
        });
    }

    private Text values(Map<String, Node> fields, Shape shape) {
        return Text.joined(values("", fields, shape), SEPARATOR);
    }

    private List<Text> values(String prefix, Map<String, Node> fields, Shape shape) {
        List<Text> values = new ArrayList<>();
        fields.forEach((name, node) -> {
            if (node instanceof Node.Group group) {
                values.addAll(values(prefix + name + ".", group.fields(), inner(shape, name)));
            } else if (!groups(node).isEmpty()) {
                groups(node)
                        .forEach(each -> values.add(Text.marked(
                                        path(prefix + name) + " " + each.name() + ": ", Style.LABEL)
                                .then(Text.joined(values("", each.fields().fields(), inner(shape, name)), ", "))));
            } else if (!Remarks.isNote(name)) {
                FieldSpec field = shape.field(name).orElse(null);
                String value = (field == null ? Unit.NONE : field.unit()).label(written(node, field));
                values.add(
                        field == null
                                ? Text.of(prefix + name + " ", Style.LABEL).then(value, Style.BODY)
                                : value(prefix, field, value));
            }
        });
        return values;
    }

    private String written(Node node, @Nullable FieldSpec field) {
        if (node instanceof Node.Sequence list) {
            return list.elements().stream()
                    .map(element -> written(element, field))
                    .collect(Collectors.joining(flow.voice().figures(", ")));
        }
        String text = node instanceof Node.Scalar scalar ? scalar.text().strip() : "{…}";
        if (field != null && isKeyword(field)) {
            return terms.keyword(field.name(), text);
        }
        OptionalDouble number = field != null && field.isNumeric() ? Scalars.decimal(text) : OptionalDouble.empty();
        return number.isPresent() ? flow.voice().figures(Numbers.significant(number.getAsDouble(), 7)) : text;
    }

    /** The elements of a list of groups, named by their numbers; empty for anything else. */
    private static List<Listed> groups(Node node) {
        List<Listed> groups = new ArrayList<>();
        List<Node> elements = node instanceof Node.Sequence list ? list.elements() : List.of();
        for (int i = 0; i < elements.size(); i++) {
            if (elements.get(i) instanceof Node.Group group) {
                groups.add(new Listed(Integer.toString(i + 1), group));
            }
        }
        return groups;
    }

    private static Shape inner(Shape shape, String name) {
        return shape.field(name)
                .filter(field -> field.kind() == FieldSpec.Kind.GROUP)
                .map(FieldSpec::shape)
                .orElse(Shape.union());
    }
}
