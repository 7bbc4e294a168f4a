package org.jointcheck.input.frame;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jointcheck.input.Assumption;

/**
 * A whole frame model without its forces, in the same terms whichever program wrote it.
 *
 * @param nodes under their {@linkplain Names#key keys}
 * @param showsLoads whether the file tells which nodes are loaded
 * @param signsKnown false if its writer's signs are to be trusted only where the nodes balance
 * @param assumptions what stood in for something that the file does not say
 * @param leftOut what the file has, and the model cannot hold
 */
public record Structure(
        Vector up,
        Map<String, FrameNode> nodes,
        List<ModelMember> members,
        boolean showsLoads,
        boolean signsKnown,
        List<Assumption> assumptions,
        List<Omitted> leftOut) {

    public FrameNode node(String key) {
        return Objects.requireNonNull(nodes.get(key), key);
    }
}
