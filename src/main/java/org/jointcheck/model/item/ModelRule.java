package org.jointcheck.model.item;

import org.jointcheck.result.Finding;
import org.jointcheck.result.RuleInfo;
import org.jointcheck.result.Status;
import org.jointcheck.text.Keywords;

/** The rules about a connection as a part of its model. They are part of the program, so no rule folder can lack them. */
enum ModelRule {
    NO_DETAIL("No detail", "Add a detail for it to the schedule; jointcheck joints writes the row."),
    NO_TYPE("No such type", "Check it with rules that have this type, or give its detail another."),
    HINGE(
            "A pinned joint where the model has none",
            "Release the end in the model, or detail a joint that carries the moment."),
    DIFFERS("The detail is not what was modelled", "Correct the detail, or analyse the model as it will be built."),
    SKEW("Skew joint", "Check it by other means, and give it the type manual."),
    ECCENTRIC("Eccentricity or taper", "Make sure that the joint carries what follows from it."),
    BEARING("Lattice joint on a bearing", "Check the chord for the force that passes through it."),
    EQUILIBRIUM(
            "The node is out of balance",
            "Look at the members' axes, and export the results again from this very model."),
    SPATIAL("Braces on several faces", "Check the planes together by other means."),
    CHORD_END("The chord ends at the joint", "Close its end with a welded plate, and say capped in the detail.");

    private final String title;
    private final String remedy;

    ModelRule(String title, String remedy) {
        this.title = title;
        this.remedy = remedy;
    }

    Finding finding(Status status, String remark) {
        return Finding.remark(RuleInfo.builtIn("jointcheck/model/" + Keywords.of(this), title, remedy), status, remark);
    }
}
