package org.jointcheck.type;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.input.Field;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.FromMember;
import org.jointcheck.input.Shape;
import org.jointcheck.rulebook.Block;
import org.jointcheck.text.Keywords;
import org.jointcheck.text.Spelling;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/** Reads the line of one field: {@code V [kN] signed usually 0 takes Vz downward}. */
final class FieldLine {
    private static final Pattern START = Pattern.compile("([A-Za-z]\\w*)(?:\\s*\\[([^]]*)])?(\\s.*)?");

    private static final List<String> WORDS = List.of(
            "count", "truth", "text", "one", "list", "optional", "default", "usually", "signed", "from", "takes");

    private static final Map<String, FromMember.Force> FORCES = Map.of(
            "N", FromMember.Force.AXIAL,
            "Vz", FromMember.Force.SHEAR,
            "Vy", FromMember.Force.OUT_OF_PLANE_SHEAR,
            "Mx", FromMember.Force.TORSION,
            "My", FromMember.Force.IN_PLANE_MOMENT,
            "Mz", FromMember.Force.OUT_OF_PLANE_MOMENT);

    private final Block line;
    private final String name;
    private final Unit unit;
    private final Deque<String> words = new ArrayDeque<>();
    private FieldSpec.Kind kind = FieldSpec.Kind.NUMBER;
    private Field.Range range = Field.Range.POSITIVE;
    private List<String> keywords = List.of();
    private boolean list;
    private boolean optional;
    private String fallback = "";
    private boolean assumed;
    private @Nullable FromMember source;

    FieldLine(Block line) {
        Matcher start = START.matcher(line.text());
        if (!start.matches()) {
            throw line.fault("expected the name of a field, and perhaps its unit in [ ]");
        }
        this.line = line;
        this.name = start.group(1);
        this.unit = SymbolLine.unit(start.group(2), line);
        if (start.group(3) != null) {
            words.addAll(List.of(start.group(3).strip().split("\\s+", -1)));
        }
        while (!words.isEmpty()) {
            take(words.pop());
        }
    }

    String name() {
        return name;
    }

    private void take(String word) {
        switch (word) {
            case "count" -> kind = FieldSpec.Kind.COUNT;
            case "truth" -> kind = FieldSpec.Kind.TRUTH;
            case "text" -> kind = FieldSpec.Kind.TEXT;
            case "one" -> {
                expect("of", word);
                kind = FieldSpec.Kind.KEYWORD;
                keywords = alternatives(after("of"));
            }
            case "list" -> list = true;
            case "optional" -> optional = true;
            case "default", "usually" -> {
                fallback = after(word);
                assumed = word.equals("default");
            }
            case "signed" -> range = Field.Range.ANY;
            case "from" -> {
                expect("0", word);
                range = Field.Range.NOT_NEGATIVE;
            }
            case "takes" -> source = source(after(word));
            default -> throw line.fault("unknown word " + word + Spelling.hint(word, WORDS));
        }
    }

    private FromMember source(String symbol) {
        FromMember.Force force = FORCES.get(symbol);
        if (force == null) {
            throw line.fault("a field takes N, Vy, Vz, Mx, My or Mz of a member, not " + symbol);
        }
        List<String> members = accept("of") ? alternatives(after("of")) : List.of("member");
        FromMember.Sign sign = Stream.of(FromMember.Sign.values())
                .filter(each -> accept(Keywords.of(each)))
                .findFirst()
                .orElse(FromMember.Sign.SECTION);
        return new FromMember(force, members, sign, accept("along"));
    }

    private static List<String> alternatives(String text) {
        return List.of(text.split("\\|", -1));
    }

    private boolean accept(String word) {
        return word.equals(words.peek()) && words.remove(word);
    }

    private void expect(String wanted, String previous) {
        if (!accept(wanted)) {
            throw line.fault("expected " + previous + " " + wanted);
        }
    }

    private String after(String word) {
        if (words.isEmpty()) {
            throw line.fault("something is missing after " + word);
        }
        return words.pop();
    }

    /** {@code group} holds the fields that are indented under it, if there are any. */
    FieldSpec spec(@Nullable Shape group) {
        if (line.comment().isEmpty()) {
            throw line.fault("say what " + name + " means, in a comment at the end of its line");
        }
        FieldSpec field = new FieldSpec(
                name,
                group == null ? kind : FieldSpec.Kind.GROUP,
                list,
                !optional && fallback.isEmpty(),
                new FieldSpec.Content(String.class, keywords, group),
                line.comment(),
                unit,
                range,
                fallback,
                assumed,
                source);
        field.faultOfFallback().ifPresent(fault -> {
            throw line.fault("the default " + fault);
        });
        return field;
    }
}
