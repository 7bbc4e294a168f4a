package org.jointcheck.formula;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jointcheck.text.MathText;

/** Works a typeset formula out from what it shows, by the rules of school arithmetic, in N and mm. */
final class PocketCalculator {
    private static final Map<String, Double> UNITS = Map.of("kN", 1e3, "kNm", 1e6, "kNm/rad", 1e6, "mrad", 1e-3);

    private final List<MathText> parts;
    private int next;

    private PocketCalculator(MathText text) {
        this.parts = flat(text).toList();
    }

    static double value(MathText text) {
        return new PocketCalculator(text).sum();
    }

    static double number(String text) {
        // The compatibility form has plain digits for raised ones.
        String[] words = Normalizer.normalize(text.replace("·10", "e"), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace("°", "")
                .replace("∞", "Infinity")
                .replace("–", "NaN")
                .split(" ", -1);
        double figure = words[0].equals("π") ? Math.PI : Double.parseDouble(words[0]);
        return figure * UNITS.getOrDefault(words[words.length - 1], 1.0);
    }

    /** A run shows no brackets, so it groups nothing. */
    private static Stream<MathText> flat(MathText text) {
        return text instanceof MathText.Run run
                ? run.parts().stream().flatMap(PocketCalculator::flat)
                : Stream.of(text);
    }

    private boolean takes(String sign) {
        boolean found = next < parts.size()
                && parts.get(next) instanceof MathText.Sign each
                && each.text().strip().equals(sign);
        next += found ? 1 : 0;
        return found;
    }

    private double sum() {
        double sum = takes("−") ? -product() : product();
        while (true) {
            if (takes("+")) {
                sum += product();
            } else if (takes("−")) {
                sum -= product();
            } else {
                return sum;
            }
        }
    }

    private double product() {
        double product = atom();
        while (true) {
            if (takes("·")) {
                product *= atom();
            } else if (takes("/")) {
                product /= atom();
            } else {
                return product;
            }
        }
    }

    private double atom() {
        MathText part = parts.get(next++);
        if (part instanceof MathText.Fraction fraction) {
            double above = value(fraction.above());
            return above == 0 ? 0 : above / value(fraction.below());
        } else if (part instanceof MathText.Root root) {
            return Math.sqrt(value(root.inner()));
        } else if (part instanceof MathText.Power power) {
            return Math.pow(value(power.base()), value(power.exponent()));
        } else if (part instanceof MathText.Fenced fenced) {
            return fenced.bars() ? Math.abs(value(fenced.inner())) : value(fenced.inner());
        }
        MathText.Sign sign = (MathText.Sign) part;
        if (sign.role() == MathText.Role.NUMBER) {
            return number(sign.text());
        }
        return next < parts.size() && parts.get(next++) instanceof MathText.Fenced list
                ? new PocketCalculator(list.inner()).function(sign.text())
                : Double.NaN;
    }

    private double function(String name) {
        double x = sum();
        while (takes(",")) {
            x = name.equals("min") ? Math.min(x, sum()) : Math.max(x, sum());
        }
        return switch (name) {
            case "min", "max" -> x;
            case "sin" -> Math.sin(Math.toRadians(x));
            case "cos" -> Math.cos(Math.toRadians(x));
            case "tan" -> Math.tan(Math.toRadians(x));
            case "arcsin" -> Math.toDegrees(Math.asin(x));
            case "arctan" -> Math.toDegrees(Math.atan(x));
            case "arc" -> Math.toRadians(x);
            case "ln" -> Math.log(x);
            case "exp" -> Math.exp(x);
            case "floor" -> Math.floor(x);
            case "ceil" -> Math.ceil(x);
            default -> Double.NaN;
        };
    }
}
