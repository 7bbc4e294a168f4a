package org.jointcheck.model.item;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jointcheck.input.frame.Vector;
import org.jointcheck.model.Balance;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Junction;
import org.jointcheck.model.Stub;
import org.jointcheck.model.detail.Detail;
import org.jointcheck.result.Placement;

/**
 * A connection with its name and its detail.
 *
 * @param candidates the details that fit it best: one, unless there is none or a tie
 */
public record Site(String id, Connection connection, String group, List<Detail> candidates, Balance balance) {

    public Optional<Detail> detail() {
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    /** The detail's, or else the proposed one; empty if there is neither. */
    public String type() {
        return detail().map(detail -> detail.item().type().toLowerCase(Locale.ROOT))
                .filter(type -> !type.isEmpty())
                .orElse(connection.proposedType());
    }

    public Placement placement() {
        Junction junction = connection.junction();
        Vector direction = connection instanceof Connection.Bearing
                ? Vector.ZERO
                : connection.stub().direction();
        return new Placement(
                junction.node().name(),
                connection.kind().key(),
                names(connection.stubs()),
                names(junction.carrierStubs()),
                detail().map(Detail::name).orElse(""),
                group,
                junction.node().point(),
                direction);
    }

    private static List<String> names(List<Stub> stubs) {
        return stubs.stream().map(Stub::name).distinct().toList();
    }
}
