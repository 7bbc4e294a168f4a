package org.jointcheck.type;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jointcheck.formula.Place;
import org.jointcheck.input.Remarks;
import org.jointcheck.rulebook.Block;

/** Compiles what a type says about a field: {@code invalid plate.t if plate.t > 100: "is too thick"}. */
final class Objections {
    private static final Pattern FORM = Pattern.compile("(.+?)(?: if (.+?))?: (.+)");

    private Objections() {}

    static Step compile(Block line, Expressions formulas) {
        Place place = line.place();
        if (line.word().equals("ignore")) {
            Function<Run, String> path = path(formulas.value(line.rest()), place);
            return run -> run.remarks().dropAssumption(path.apply(run));
        }
        Matcher form = FORM.matcher(line.rest());
        if (!form.matches()) {
            throw line.fault("expected " + line.word() + " field if condition: \"text\"");
        }
        Value field = formulas.value(form.group(1));
        Function<Run, String> path = path(field, place);
        Value condition = formulas.condition(form.group(2));
        Value text = formulas.value(form.group(3)).expect(Kind.TEXT, place);
        boolean onlyIfAbsent = line.word().equals("require");
        Step once = run -> {
            if (!(onlyIfAbsent && field.in(run) != null) && condition.holds(run)) {
                say(line.word(), path.apply(run), String.valueOf(text.in(run)), run.remarks());
            }
        };
        return Value.anyPerLoad(List.of(field, condition, text))
                ? run -> run.forEachLoad(() -> once.carryOut(run))
                : once;
    }

    /** A text in quotes stands for what is no field of its own, such as {@code "loads.N0"}. */
    private static Function<Run, String> path(Value field, Place place) {
        return field.origin() == null && field.kind() instanceof Kind.Text
                ? run -> String.valueOf(field.in(run))
                : field.field(place).path();
    }

    private static void say(String word, String field, String text, Remarks remarks) {
        switch (word) {
            case "assume" -> remarks.assume(field, text);
            case "invalid" -> remarks.invalid(field, text);
            default -> throw remarks.stop(field, text);
        }
    }
}
