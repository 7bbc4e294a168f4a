package org.jointcheck.family.endplate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Formula;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;
import org.jointcheck.formula.Values;
import org.jointcheck.unit.Unit;

@Fact("In each load case, the two loaded bolts of one bay whose yield patterns come nearest to each other.")
public record NearestPair(
        @Symbol(value = "distance between the two bolts; absent if there are none", unit = Unit.LENGTH)
        Series s,

        @Symbol(value = "distance from which they yield one by one", unit = Unit.LENGTH)
        Series sApart) {
    private record Pair(Series one, Series other, double distance, double reach) {}

    /** {@code isLoaded} takes the force in a bolt and the largest force; {@code reach} takes its m and e. */
    public static NearestPair of(BoltLayout layout, Equilibrium solved, Formula isLoaded, Formula reach) {
        List<Pair> pairs = new ArrayList<>();
        for (Site one : layout.sites()) {
            for (Site other : layout.sites().subList(0, one.number() - 1)) {
                if (one.bay().equalsIgnoreCase(other.bay())) {
                    pairs.add(new Pair(
                            solved.forceIn(one).F(),
                            solved.forceIn(other).F(),
                            one.place().distanceTo(other.place()),
                            reach.at(one.corner().m(), one.corner().e())
                                    + reach.at(
                                            other.corner().m(), other.corner().e())));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> pair.distance() / pair.reach()));
        int count = layout.loadCount();
        List<Optional<Pair>> nearest = IntStream.rangeClosed(0, count)
                .mapToObj(load -> pairs.stream()
                        .filter(pair -> Values.isTrue(isLoaded.at(
                                Math.min(pair.one().at(load), pair.other().at(load)),
                                solved.Fmax().at(load))))
                        .findFirst())
                .toList();
        return new NearestPair(
                Series.of(count, load -> nearest.get(load).map(Pair::distance).orElse(Values.ABSENT)),
                Series.of(count, load -> nearest.get(load).map(Pair::reach).orElse(Values.ABSENT)));
    }
}
