package org.jointcheck.fingerprint;

import java.util.List;
import java.util.Set;

/** All of an item that its result depends on. */
public record ItemContent(Design design, List<Load> loads) {

    /** {@code givenDefaults} are the paths of fields that say what would be assumed without them. */
    public Fingerprints fingerprints(Set<String> givenDefaults) {
        return new Fingerprints(
                design.hash(givenDefaults), Fingerprints.hash(loads.stream().map(Load::essence)));
    }
}
