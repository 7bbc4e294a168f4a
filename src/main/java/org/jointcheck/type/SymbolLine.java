package org.jointcheck.type;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jointcheck.fact.Series;
import org.jointcheck.rulebook.Block;
import org.jointcheck.text.Spelling;
import org.jointcheck.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A line of a fact: {@code N [kN] per load asks N1 = load.N1}.
 *
 * @param asks the field that a finding names if the symbol is absent; may be empty
 */
record SymbolLine(
        String name,
        Unit unit,
        boolean text,
        boolean truth,
        boolean perLoad,
        String asks,
        @Nullable String formula,
        Block line) {

    private static final Pattern FORM = Pattern.compile(
            "(?<name>[A-Za-z]\\w*)(?:\\s*\\[(?<unit>[^]]*)]|\\s+(?<kind>text|truth))?(?<perLoad>\\s+per load)?"
                    + "(?:\\s+asks (?<asks>\\S+))?(?:\\s*=\\s*(?<formula>.+))?");

    static SymbolLine read(Block line) {
        Matcher form = FORM.matcher(line.text());
        if (!form.matches() || !line.children().isEmpty()) {
            throw line.fault(
                    "expected name [unit] = formula; text or truth may stand for the unit, and per load may follow");
        }
        return new SymbolLine(
                form.group("name"),
                unit(form.group("unit"), line),
                "text".equals(form.group("kind")),
                "truth".equals(form.group("kind")),
                form.group("perLoad") != null,
                Objects.requireNonNullElse(form.group("asks"), ""),
                form.group("formula"),
                line);
    }

    static Unit unit(@Nullable String symbol, Block line) {
        return symbol == null
                ? Unit.NONE
                : Unit.bySymbol(symbol)
                        .orElseThrow(() -> line.fault("unknown unit " + symbol
                                + Spelling.hint(
                                        symbol,
                                        Stream.of(Unit.values())
                                                .map(Unit::asciiSymbol)
                                                .toList())));
    }

    /** Of the component that holds it. */
    Class<?> type() {
        return perLoad ? Series.class : text ? String.class : truth ? Boolean.class : Double.class;
    }
}
