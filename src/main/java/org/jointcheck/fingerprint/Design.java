package org.jointcheck.fingerprint;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.input.DesignFields;
import org.jointcheck.input.Node;
import org.jointcheck.input.Respelling;
import org.jointcheck.input.Shape;
import org.jointcheck.input.TreeEdit;

/**
 * What is built, in one spelling.
 *
 * @param values by their paths, in the order of the input
 */
public record Design(Map<String, Value> values) {
    private static final String TYPE = "type";
    private static final String CODE = "code";
    private static final String SECTION = "section";

    /** The table's spelling of a tube whose name tells how it was made: hot or cold. */
    private static final Pattern FORMED_TUBE = Pattern.compile("([SRC]HS)([HC])( .*)");

    /**
     * The design of an item.
     *
     * @param type the type's own name, which is no alias
     * @param code empty for the type's default
     * @param names those that the tables spell otherwise
     */
    public static Design of(String type, String code, Node.Group item, Shape shape, List<Respelling> names) {
        Node.Group tree = TreeEdit.with(DesignFields.of(item, shape), TYPE, type);
        tree = code.isEmpty() ? TreeEdit.without(tree, CODE) : TreeEdit.with(tree, CODE, code);
        for (Respelling name : names) {
            tree = tree.find(name.field()).isPresent() ? TreeEdit.with(tree, name.field(), name.readAs()) : tree;
        }
        Map<String, Value> values = new LinkedHashMap<>();
        Leaves.of(withPlainTubes(tree), shape).forEach(value -> values.put(value.path(), value));
        return new Design(Collections.unmodifiableMap(values));
    }

    /** {@code SHSH 100x5} is {@code SHS 100x5} with the process hot; cold is the default. */
    private static Node.Group withPlainTubes(Node.Group group) {
        Map<String, Node> fields = new LinkedHashMap<>(group.fields());
        fields.replaceAll((name, node) -> node instanceof Node.Group inner ? withPlainTubes(inner) : node);
        Node.Group plain = new Node.Group(fields, group.location());
        Matcher tube = FORMED_TUBE.matcher(group.text(SECTION).orElse("").strip());
        if (!tube.matches()) {
            return plain;
        }
        plain = TreeEdit.with(plain, SECTION, tube.group(1) + tube.group(3));
        return tube.group(2).equals("H") ? TreeEdit.with(plain, "process", "hot") : TreeEdit.without(plain, "process");
    }

    /** A field at its default is left out, so that a new field of a later release changes no hash. */
    String hash(Set<String> givenDefaults) {
        return Fingerprints.hash(values.values().stream()
                .filter(value -> !value.isFallback() && !givenDefaults.contains(value.path()))
                .map(Value::line));
    }
}
