package org.jointcheck.input.forces;

import java.util.List;
import org.jointcheck.text.Keywords;

/** An end of a member. */
enum End {
    START,
    END;

    /** This end's, of a member's two nodes. */
    String of(List<String> nodes) {
        return nodes.get(this == START ? 0 : 1);
    }

    End other() {
        return this == START ? END : START;
    }

    @Override
    public String toString() {
        return Keywords.of(this);
    }
}
