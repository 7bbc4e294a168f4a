package org.jointcheck.fingerprint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.input.DesignFields;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Respelling;
import org.jointcheck.input.Shape;

/** Makes the fingerprints of the valid items of one type. Safe to share. */
public final class Fingerprinter {
    private static final String SECTION = "section";

    /** The table's spelling of a tube whose name tells how it was made: hot or cold. */
    private static final Pattern FORMED_TUBE = Pattern.compile("([SRC]HS)([HC])( .*)");

    private final String type;
    private final boolean hasDefaultCode;
    private final Shape shape;
    private final Map<String, FieldSpec> leaves;
    private final DesignFields designFields;
    private final LoadFields loadFields;

    /** {@code type} is the type's own name, which is no alias. */
    public Fingerprinter(String type, boolean hasDefaultCode, Shape shape) {
        this.type = type;
        this.hasDefaultCode = hasDefaultCode;
        this.shape = shape;
        this.leaves = shape.leaves();
        this.designFields = new DesignFields(shape);
        this.loadFields = new LoadFields(shape);
    }

    /** Of an item that has been read. A field at its default is left out, so that a later release's new field changes nothing. */
    public Fingerprints of(Node.Group item, Remarks remarks) {
        Set<String> givenDefaults = remarks.givenDefaults();
        List<String> lines = new ArrayList<>();
        for (Value value : design(item, remarks.respellings()).values()) {
            if (!value.isFallback() && !givenDefaults.contains(value.path())) {
                lines.add(value.line());
            }
        }
        return new Fingerprints(Fingerprints.hash(lines), loadFields.hash(item));
    }

    /** What they are made of; {@code names} are those that the tables spell otherwise. */
    public ItemContent content(Node.Group item, List<Respelling> names) {
        return new ItemContent(design(item, names), loadFields.loads(item));
    }

    private Map<String, Value> design(Node.Group item, List<Respelling> names) {
        Map<String, Value> values = new LinkedHashMap<>();
        Leaves.of(item, shape, designFields::has).forEach(value -> values.put(value.path(), value));
        values.computeIfPresent("type", (path, value) -> value.saying(type));
        if (hasDefaultCode) {
            values.remove("code");
        }
        names.forEach(name -> values.computeIfPresent(name.field(), (path, value) -> value.saying(name.readAs())));
        for (Value value : List.copyOf(values.values())) {
            if (value.field().name().equals(SECTION)) {
                splitForming(value, values);
            }
        }
        return values;
    }

    /** {@code SHSH 100x5} is {@code SHS 100x5} with the process hot; cold is the default. */
    private void splitForming(Value section, Map<String, Value> values) {
        Matcher tube = FORMED_TUBE.matcher(section.text());
        if (!tube.matches()) {
            return;
        }
        String path = section.path().substring(0, section.path().length() - SECTION.length()) + "process";
        FieldSpec process = leaves.get(path);
        if (process != null) {
            values.put(section.path(), section.saying(tube.group(1) + tube.group(3)));
            values.compute(path, (same, given) -> tube.group(2).equals("H") ? Value.of(path, process, "hot") : null);
        }
    }
}
