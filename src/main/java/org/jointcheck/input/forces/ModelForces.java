package org.jointcheck.input.forces;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointcheck.input.Assumption;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.export.Wanted;
import org.jointcheck.input.frame.Force;
import org.jointcheck.input.frame.FrameMember;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.ModelMember;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Orientation;
import org.jointcheck.input.frame.Structure;
import org.jointcheck.input.frame.Vector;

/** The results of a whole model: its design loads, and each member's forces at its nodes. */
public final class ModelForces {
    private final Structure structure;
    private final JoinedTable table;
    private final List<String> idlePatterns;
    private final List<DesignLoad> loads;
    private final int[] firstRowOfLoad;

    /** @throws InputException if the user's combinations cannot be formed */
    public ModelForces(Structure structure, List<ForceTable> files, LoadRequest request) {
        this.structure = structure;
        this.table = new JoinedTable(files, request);
        if (!table.choice().faults().isEmpty()) {
            throw new InputException(table.choice().faults());
        }
        this.idlePatterns = new ForceTables(files, request, true).idlePatterns();
        this.loads = hasDesignLoads() ? table.choice().designLoads() : otherLoads();
        this.firstRowOfLoad = new int[loads.size() + 1];
        for (int i = 0; i < loads.size(); i++) {
            firstRowOfLoad[i + 1] = firstRowOfLoad[i] + loads.get(i).terms().size();
        }
    }

    /** Of the rows of a model's members, those that its connections need. */
    public static Function<String, Wanted> wantedOf(Structure structure) {
        Map<String, Wanted> wanted = structure.members().stream()
                .collect(Collectors.toMap(
                        member -> Names.key(member.name()),
                        member -> member.nodes().size() > 2 ? Wanted.ALL : Wanted.ENDS));
        return member -> wanted.getOrDefault(member, Wanted.NONE);
    }

    private List<DesignLoad> otherLoads() {
        return table.loadings().stream()
                .filter(loading -> loading.hasRows() && !loading.envelope() && loading.role() != Loading.Role.MODE)
                .map(loading -> DesignLoad.asGiven(loading.name(), false))
                .toList();
    }

    public boolean hasDesignLoads() {
        return !table.choice().designLoads().isEmpty();
    }

    /** The design loads. Without any, all whose forces act together: those serve only to test the balance of the nodes. */
    public List<String> loads() {
        return loads.stream().map(DesignLoad::name).toList();
    }

    public ForceSummary summary() {
        return table.summary();
    }

    /** What every item that takes these forces rests on. */
    public List<Assumption> assumptions() {
        return hasDesignLoads() ? table.assumptions(loads) : List.of();
    }

    /**
     * A member's forces beside one of its nodes.
     *
     * @param node counts from 0 along the member
     * @param forward whether the side towards the member's end is meant
     * @throws InputException if a row is missing or doubtful
     */
    public NodeForces at(ModelMember member, int node, boolean forward) {
        if (loads.isEmpty()) {
            return new NodeForces(List.of(), firstRowOfLoad, 0, null);
        }
        Cut cut = cut(member, node, forward);
        List<Section> sections = loads.stream().map(load -> load.at(cut::row)).toList();
        for (Section section : sections) {
            Force.ALL.stream()
                    .filter(force -> !section.forces().has(force))
                    .findFirst()
                    .ifPresent(force -> {
                        throw new InputException(
                                section.rows().get(0).table(),
                                "has no column for " + force.symbol() + "; a model needs all six forces");
                    });
        }
        LeftOutLoads leftOut = new LeftOutLoads(table.choice().leftOut(), idlePatterns);
        leftOut.noteDesignForces("", sections);
        double offset = Math.abs(sections.get(0).position() - cut.position());
        return new NodeForces(
                sections,
                firstRowOfLoad,
                offset > MemberRows.NEAR ? offset : 0,
                leftOut.at(Map.of("", cut)).orElse(null));
    }

    private Cut cut(ModelMember member, int node, boolean forward) {
        List<String> nodes = member.nodes();
        int last = nodes.size() - 1;
        FrameMember described = new FrameMember(
                List.of(nodes.get(0), nodes.get(last)),
                List.of(),
                member.straight() ? position(member, last) : Double.NaN,
                FrameMember.Offsets.UNKNOWN,
                Orientation.UNSTATED);
        MemberRows rows = table.rowsOf(new NamedMember(member.name(), member.location()), described);
        String name = structure.node(nodes.get(node)).name();
        if (node == 0 || node == last) {
            return new Ends(rows, new Remarks(member.location())).at(name);
        }
        return Cut.besideInnerNode(rows, name, position(member, node), forward ? End.END : End.START);
    }

    private double position(ModelMember member, int node) {
        List<Vector> points =
                member.nodes().stream().map(key -> structure.node(key).point()).toList();
        return IntStream.range(0, node)
                .mapToDouble(i -> points.get(i + 1).minus(points.get(i)).length())
                .sum();
    }
}
