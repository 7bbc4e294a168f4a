package org.jointcheck.input.export;

import java.util.function.Function;

/** The programs whose exports are read. */
public enum Program {
    GENERIC(GenericReader::new),
    SAF(SafReader::new),
    CSI(CsiReader::new),
    ROBOT(RobotReader::new),
    RFEM(RfemReader::new),
    STAAD(StaadReader::new),
    SCIA(SciaReader::new),
    MIDAS(MidasReader::new);

    @SuppressWarnings("ImmutableEnumChecker") // A constructor reference has no state.
    private final Function<ForceRows, ProgramReader> reader;

    Program(Function<ForceRows, ProgramReader> reader) {
        this.reader = reader;
    }

    ProgramReader reader(ForceRows rows) {
        return reader.apply(rows);
    }
}
