package org.jointcheck.model;

/** The angles, in degrees, and the other figures by which connections are found. {@code model.formulas} explains each. */
public record Tolerances(
        double column,
        double tubeRun,
        double run,
        double plane,
        double kink,
        double splice,
        double ridge,
        double flange,
        double square,
        double same,
        double throughForce,
        Formulas formulas) {

    /** The named formulas of the rule file. */
    @FunctionalInterface
    public interface Formulas {
        double value(String name, double... arguments);
    }

    public static Tolerances of(Formulas formulas) {
        return new Tolerances(
                formulas.value("columnAngle"),
                formulas.value("tubeRunAngle"),
                formulas.value("runAngle"),
                formulas.value("planeAngle"),
                formulas.value("kinkAngle"),
                formulas.value("spliceAngle"),
                formulas.value("ridgeAngle"),
                formulas.value("flangeAngle"),
                formulas.value("squareAngle"),
                formulas.value("sameAngle"),
                formulas.value("throughForce"),
                formulas);
    }

    double balanceNoted(double largest) {
        return formulas.value("balanceNoted", largest);
    }

    double balanceRefused(double largest) {
        return formulas.value("balanceRefused", largest);
    }

    public double panelBeta(double moment, double opposite) {
        return formulas.value("panelBeta", moment, opposite);
    }
}
