package org.jointcheck.formula;

import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How formulas are written for people. */
public enum Notation {
    /** For a terminal: {@code fy0·t0²·√γ}. */
    PLAIN,
    /** For a typesetter, with subscripts and exponents marked: <code>f_{y0}·t_{0}^{2}·√γ</code>. */
    MARKUP;

    static final Map<String, String> GREEK = Map.ofEntries(
            Map.entry("alpha", "α"),
            Map.entry("beta", "β"),
            Map.entry("gamma", "γ"),
            Map.entry("delta", "δ"),
            Map.entry("Delta", "Δ"),
            Map.entry("epsilon", "ε"),
            Map.entry("eta", "η"),
            Map.entry("theta", "θ"),
            Map.entry("kappa", "κ"),
            Map.entry("lambda", "λ"),
            Map.entry("mu", "μ"),
            Map.entry("rho", "ρ"),
            Map.entry("sigma", "σ"),
            Map.entry("Sigma", "Σ"),
            Map.entry("tau", "τ"),
            Map.entry("phi", "φ"),
            Map.entry("Phi", "Φ"),
            Map.entry("chi", "χ"),
            Map.entry("psi", "ψ"),
            Map.entry("omega", "ω"));
    static final Pattern GREEK_START =
            Pattern.compile("(" + String.join("|", new TreeSet<>(GREEK.keySet())) + ")(?![a-z]{2})");

    /** A name that is a word, such as {@code overlap}, and not a letter with an index, such as {@code beff}. */
    private static final Pattern WORD = Pattern.compile(
            "[a-z]{5}.*|[a-z]{3,}[A-Z][a-z]{3}.*|gap|top|end|span|hot|cold|butt|long|open|sway|part|grid");

    /** Whether the name of a field or a value is made of words, and so is no symbol. */
    public static boolean isWord(String name) {
        return Symbols.isWord(name);
    }

    /** A symbol as engineers write it: {@code gammaM5} is γ with the index M5. */
    public String symbol(String name) {
        return symbol(name, null);
    }

    String symbol(String name, @Nullable String qualifier) {
        if (this == MARKUP) {
            return Symbols.markup(name, qualifier);
        }
        Matcher greek = GREEK_START.matcher(name);
        boolean isGreek = greek.lookingAt();
        if (!isGreek && WORD.matcher(name).matches()) {
            return qualifier == null ? name : name + "," + qualifier;
        }
        String base = isGreek ? GREEK.getOrDefault(greek.group(1), "") : name.substring(0, 1);
        String rest = name.substring(isGreek ? greek.end() : 1);
        return base + rest + (qualifier == null ? "" : (rest.isEmpty() ? "_" : ",") + qualifier);
    }

    String power(String base, String exponent) {
        if (this == MARKUP) {
            return exponent.contains("{") ? base + "^" + exponent : base + "^{" + exponent + "}";
        }
        return switch (exponent) {
            case "2" -> base + "²";
            case "3" -> base + "³";
            case "4" -> base + "⁴";
            default -> base + "^" + exponent;
        };
    }
}
