package org.jointcheck.input.forces;

import java.util.Arrays;
import org.jointcheck.input.export.Program;

/** The layouts in which frame programs export member forces. */
public enum ForceFormat {
    GENERIC(Program.GENERIC, "generic layout, tension positive"),
    SAF(Program.SAF, "Structural Analysis Format, tension positive"),
    CSI(Program.CSI, "SAP2000/ETABS layout, tension positive"),
    ROBOT(Program.ROBOT, "Robot layout, compression positive (sign of N reversed)"),
    RFEM(Program.RFEM, "RFEM/RSTAB layout, tension positive"),
    STAAD(Program.STAAD, "STAAD layout, actions on the ends of members (turned into section forces)"),
    SCIA(Program.SCIA, "SCIA layout, tension positive"),
    MIDAS(Program.MIDAS, "Midas layout, tension positive, other signs open");

    private final Program program;
    private final String description;

    ForceFormat(Program program, String description) {
        this.program = program;
        this.description = description;
    }

    static ForceFormat of(Program program) {
        return Arrays.stream(values())
                .filter(format -> format.program == program)
                .findFirst()
                .orElseThrow();
    }

    Program program() {
        return program;
    }

    /** The layout and its sign convention, for a report. */
    public String description() {
        return description;
    }
}
