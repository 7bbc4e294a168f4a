package org.jointcheck.input.frame;

import java.util.List;
import org.jointcheck.input.Location;
import org.jspecify.annotations.Nullable;

/**
 * A member of a {@link Structure}.
 *
 * @param nodes the {@linkplain Names#key keys} of those that it is joined to, from its start to its end
 * @param axes null if the file does not define them; of a curved member, those of its chord
 * @param sections one; or, where it varies, those at the start and at the end of each stretch
 * @param axialOnly whether it takes nothing but axial force
 */
public record ModelMember(
        String name,
        Location location,
        List<String> nodes,
        boolean straight,
        @Nullable Axes axes,
        List<CrossSection> sections,
        boolean axialOnly,
        End start,
        End end) {

    /** {@code fixity} is about the strong axis. */
    public record End(Fixity fixity, boolean eccentric) {}

    /** Its ends decide, as those are what is joined. */
    public boolean isSteel() {
        return sections.get(0).material().steel()
                || sections.get(sections.size() - 1).material().steel();
    }
}
