package org.jointcheck;

import java.util.List;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Project;
import org.jointcheck.input.forces.ForceSummary;
import org.jointcheck.model.item.FrameModel;
import org.jointcheck.result.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * The input of one run, read but not yet checked.
 *
 * @param errors of the files that could not be read at all
 * @param forces for each force table, the loads that are used and those that are left out
 * @param model null unless a frame model was read; its connections are among the items
 */
public record Job(
        Project project,
        String annex,
        List<InputItem> items,
        List<Provenance.InputFile> files,
        List<InputError> errors,
        List<ForceSummary> forces,
        @Nullable FrameModel model) {

    /** A job without force tables, and without a model. */
    public Job(
            Project project,
            String annex,
            List<InputItem> items,
            List<Provenance.InputFile> files,
            List<InputError> errors) {
        this(project, annex, items, files, errors, List.of(), null);
    }

    public Job withAnnex(String other) {
        return new Job(project, other, items, files, errors, forces, model);
    }

    /** The same job with other items, such as variants of one of its own. */
    public Job withItems(List<? extends InputItem> others) {
        return new Job(project, annex, List.copyOf(others), files, errors, forces, model);
    }
}
