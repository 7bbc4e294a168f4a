package org.jointcheck.report.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.result.Step;
import org.jointcheck.result.Working;
import org.jointcheck.text.MathText;

/** A line that only gives the last one's result another name joins it: {@code V_Rd = V_group = formula}. */
final class Renamings {
    private static final MathText EQUALS = MathText.operator(" = ");

    private Renamings() {}

    static List<Working> joined(List<Working> lines) {
        List<Working> joined = new ArrayList<>();
        MathText lastSymbol = MathText.none();
        for (Working line : lines) {
            boolean renames = line.kind() == Step.Kind.DEFINITION
                    && !lastSymbol.isEmpty()
                    && line.formula().equals(lastSymbol)
                    && line.result().equals(joined.get(joined.size() - 1).result());
            joined.add(renames ? join(joined.remove(joined.size() - 1), line) : line);
            lastSymbol = line.symbol();
        }
        return joined;
    }

    /** The symbol of a line, or both if it was joined. */
    static Stream<MathText> symbols(Working line) {
        return line.symbol() instanceof MathText.Run run && run.parts().contains(EQUALS)
                ? run.parts().stream().filter(part -> !part.equals(EQUALS))
                : Stream.of(line.symbol());
    }

    private static Working join(Working first, Working name) {
        return new Working(
                first.kind(),
                MathText.of(name.symbol(), EQUALS, first.symbol()),
                first.formula(),
                first.numbers(),
                first.result(),
                Stream.concat(first.premises().stream(), name.premises().stream())
                        .distinct()
                        .toList(),
                first.meaning().isEmpty() ? name.meaning() : first.meaning(),
                Stream.of(first.clause(), name.clause())
                        .filter(clause -> !clause.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("; ")),
                first.unverified() || name.unverified());
    }
}
