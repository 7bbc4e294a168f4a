package org.jointcheck.input.forces;

import java.util.List;
import java.util.Optional;
import org.jointcheck.input.frame.Station;

/** Where on a member an item takes its forces. */
sealed interface Place permits Cut, WholeMember {

    MemberRows member();

    /** The rows of a loading there; may be empty. */
    List<Station> rows(String load);

    /** The forces of a design load there; throws an {@link InputException} if a row is missing or doubtful. */
    List<Section> under(DesignLoad load);

    /** The end of the member that it is; empty if it is none, or nothing tells which. */
    Optional<End> end();
}
