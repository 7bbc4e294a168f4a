package org.jointcheck.input.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.ItemView;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;
import org.jointcheck.input.table.NumberStyle;

/** An item whose numbers in quotes are read as a person types them: "4,5" is 4.5, and "-1.200" is refused. */
record QuotedNumbers(InputItem original) implements ItemView {
    @Override
    public Node.Group fields(Shape shape, Remarks remarks) {
        return group(original.fields(shape, remarks), shape, "", remarks);
    }

    private static Node.Group group(Node.Group group, Shape shape, String prefix, Remarks remarks) {
        Map<String, Node> fields = new LinkedHashMap<>(group.fields());
        fields.replaceAll((name, node) -> node instanceof Node.Scalar scalar && !scalar.isQuoted()
                ? node
                : shape.field(name)
                        .map(field -> value(node, field, prefix + name, remarks))
                        .orElse(node));
        return new Node.Group(fields, group.location());
    }

    private static Node value(Node node, FieldSpec field, String path, Remarks remarks) {
        if (node instanceof Node.Sequence list) {
            List<Node> elements = new ArrayList<>(list.elements().size());
            list.elements()
                    .forEach(element ->
                            elements.add(value(element, field, path + "." + (elements.size() + 1), remarks)));
            return new Node.Sequence(elements, list.location());
        } else if (node instanceof Node.Group group && field.kind() == FieldSpec.Kind.GROUP) {
            return group(group, field.shape(), path + ".", remarks);
        }
        return node instanceof Node.Scalar scalar && scalar.isQuoted() && field.isNumeric()
                ? number(scalar, path, remarks)
                : node;
    }

    private static Node number(Node.Scalar quoted, String path, Remarks remarks) {
        List<String> readings = NumberStyle.readings(quoted.text());
        if (readings.size() > 1) {
            remarks.invalid(
                    quoted.location(),
                    path,
                    Scalars.quote(quoted.text()) + " is ambiguous; write "
                            + String.join(
                                    " or ",
                                    readings.stream().map(QuotedNumbers::clear).toList()));
        }
        return readings.size() == 1 ? new Node.Scalar(readings.get(0), quoted.location()) : quoted;
    }

    /** A spelling with other than three decimals, which cannot be taken for a group of thousands. */
    private static String clear(String reading) {
        return !reading.contains(".")
                ? reading
                : reading.endsWith("0") ? reading.replaceFirst("\\.?0+$", "") : reading + "0";
    }
}
