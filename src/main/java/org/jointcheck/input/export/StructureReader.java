package org.jointcheck.input.export;

import java.util.Optional;
import org.jointcheck.input.frame.Structure;
import org.jointcheck.input.table.RowSink;

/** Reads the model of one program. It passes over the forces, which are many, and are read once the model is known. */
interface StructureReader {
    /** Takes over the rest of a sheet if this row opens a table that it needs. */
    Optional<RowSink> open(Header row);

    /** Call once the files have ended; empty unless they hold this program's nodes and members. */
    Optional<Structure> structure();
}
