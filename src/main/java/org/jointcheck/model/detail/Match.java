package org.jointcheck.model.detail;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jointcheck.model.Carrier;
import org.jointcheck.model.Connection;
import org.jointcheck.model.Kind;
import org.jointcheck.model.Profiles;
import org.jointcheck.model.Stub;

/** The conditions under which a detail applies. One that is absent fits all. */
public final class Match {
    /** The match that wins comes last. */
    static final Comparator<Match> BY_PRECISION =
            Comparator.comparing(Match::isByName).thenComparingInt(match -> match.conditions.size());

    private final Map<Condition, Alternatives> conditions = new EnumMap<>(Condition.class);

    public Match(Map<Condition, String> cells, Profiles profiles) {
        cells.forEach((condition, cell) -> conditions.put(
                condition,
                new Alternatives(
                        cell,
                        choice -> condition == Condition.SECTION || condition == Condition.SUPPORT
                                ? profiles.named(choice).map(Profiles.Named::outline)
                                : Optional.empty())));
    }

    public boolean fits(Connection connection) {
        return conditions.entrySet().stream().allMatch(each -> fits(each.getKey(), each.getValue(), connection));
    }

    /** Whether it puts a splice at a node, where the model has a run. */
    boolean asksForSplice() {
        Alternatives kinds = conditions.get(Condition.KIND);
        return kinds != null && kinds.names(Kind.SPLICE.key()) && conditions.containsKey(Condition.NODE);
    }

    private boolean isByName() {
        return conditions.keySet().stream().anyMatch(Condition::isByName);
    }

    private static boolean fits(Condition condition, Alternatives choices, Connection connection) {
        Carrier carrier = connection.junction().carrier();
        return switch (condition) {
            case KIND -> choices.fits(connection.kind().key());
            case TYPE -> choices.fits(connection.proposedType());
            case SECTION -> choices.fits(connection.stub().profile());
            case SUPPORT -> carrier != null && choices.fits(carrier.profile());
            case HINGED -> choices.fits(String.valueOf(connection.isHinged()));
            case NODE -> choices.fits(connection.junction().node().name());
            case MEMBER -> connection.stubs().stream().map(Stub::name).anyMatch(choices::fits);
        };
    }
}
