package org.jointcheck.family.endplate;

import java.util.List;
import org.jointcheck.fact.Fact;
import org.jointcheck.fact.Part;
import org.jointcheck.fact.Series;
import org.jointcheck.fact.Symbol;

@Fact("A sense of the moment that the loads have.")
public record Sense(
        @Symbol("empty for the lead sense, else reversed") String part,

        @Symbol("whether it gives the values and classes of the item")
        boolean lead,

        @Symbol("whether the top flange is in tension") boolean topPulls,

        @Symbol(value = "whether a load is checked in this sense", truth = true)
        Series acts,

        @Symbol("its tension rows, by falling lever arm") List<TensionRow> rows)
        implements Part {
    boolean pulls(int row) {
        return rows.stream().anyMatch(each -> each.number() == row);
    }
}
