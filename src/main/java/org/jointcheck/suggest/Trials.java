package org.jointcheck.suggest;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jointcheck.CheckOptions;
import org.jointcheck.Job;
import org.jointcheck.JointCheck;
import org.jointcheck.input.TreeItem;

/** Checks the candidates of one search, up to a limit. */
final class Trials {
    /** A search asks again for a candidate that it has just used to look ahead. */
    private static final int REMEMBERED = 32;

    /** Ends a search at its limit. */
    static final class LimitReached extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final JointCheck checker;
    private final Job job;
    private final int limit;
    private final Map<Design, Trial> recent = new LinkedHashMap<>();
    private int count;

    Trials(JointCheck checker, Job job, int limit) {
        this.checker = checker;
        this.job = job;
        this.limit = limit;
    }

    Trial of(Design design) {
        Trial trial = recent.get(design);
        if (trial == null) {
            if (count == limit) {
                throw new LimitReached();
            }
            count++;
            Job variant = job.withItems(List.of(new TreeItem(design.tree())));
            trial = new Trial(
                    design, checker.check(variant, CheckOptions.DEFAULT).items().get(0));
            if (recent.size() == REMEMBERED) {
                recent.remove(recent.keySet().iterator().next());
            }
            recent.put(design, trial);
        }
        return trial;
    }

    int count() {
        return count;
    }
}
