package org.jointcheck.input.forces;

/** Why a loading of a force table is no design load. */
public enum Omission {
    NO_RESULTS("defined, but without forces, and not to be formed from load cases"),
    ENVELOPE("an envelope, whose forces do not act together"),
    NONLINEAR_CASE("a nonlinear load case"),
    ENVELOPE_OF_DESIGN_LOADS("an envelope of design loads"),
    LOAD_CASE("a load case"),
    SERVICEABILITY("serviceability"),
    MODE("a mode of vibration or buckling"),
    NOT_CHOSEN("not chosen by --loads");

    private final String explanation;

    Omission(String explanation) {
        this.explanation = explanation;
    }

    public String explanation() {
        return explanation;
    }
}
