package org.jointcheck.input.forces;

import java.util.List;
import java.util.stream.Collectors;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.text.Numbers;

/**
 * Which loads of a force table were used, and which were left out.
 *
 * @param files those that share a member, and so are one table
 * @param used the design loads
 * @param formed those of them that were added up from other loads
 */
public record ForceSummary(List<File> files, List<String> used, List<Formed> formed, List<LeftOut> leftOut) {

    /**
     * One file of the table.
     *
     * @param otherTables how many of the frame program's own tables were not needed
     */
    public record File(String name, ForceFormat format, int otherTables) {}

    public record Formed(String name, List<Loading.Term> terms) {
        /** Such as {@code 1.35·G + 1.5·Q}. */
        public String sum() {
            return terms.stream()
                    .map(term -> Numbers.significant(term.factor(), 6) + "·" + term.load())
                    .collect(Collectors.joining(" + "));
        }
    }

    public record LeftOut(Omission why, List<String> loads) {}
}
