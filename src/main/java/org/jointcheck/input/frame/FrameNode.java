package org.jointcheck.input.frame;

import java.util.Set;
import org.jointcheck.input.Location;

/** A node of a {@link Structure}. */
public record FrameNode(String name, Location location, Vector point, Support support, Set<Mark> marks) {

    /** What acts on a node beside its members and its support. */
    public enum Mark {
        /** A slab, a wall or a rigid floor. */
        SLAB,
        LINK,
        FORCE,
        MOMENT
    }

    public String key() {
        return Names.key(name);
    }

    public boolean has(Mark mark) {
        return marks.contains(mark);
    }
}
