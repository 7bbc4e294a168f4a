package org.jointcheck;

import java.util.List;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Node;
import org.jointcheck.input.Project;
import org.jointcheck.input.forces.ForceSummary;
import org.jointcheck.input.like.Models;
import org.jointcheck.model.item.FrameModel;
import org.jointcheck.result.Acceptance;
import org.jointcheck.result.Provenance;
import org.jointcheck.result.Waiver;
import org.jspecify.annotations.Nullable;

/**
 * The input of one run, read but not yet checked.
 *
 * @param errors of the files that could not be read at all
 * @param forces for each force table, the loads that are used and those that are left out
 * @param namedAnnexes each that the files name, with its place; a flag may have put another in {@code annex}
 * @param sheetWaivers those that stand in the sheet Waivers of a workbook
 * @param model null unless a frame model was read; its connections are among the items
 */
public record Job(
        Project project,
        String annex,
        List<InputItem> items,
        List<Provenance.InputFile> files,
        List<InputError> errors,
        List<ForceSummary> forces,
        List<Node.Scalar> namedAnnexes,
        List<Waiver> sheetWaivers,
        Models models,
        @Nullable FrameModel model) {

    /** A job of nothing but items. */
    public Job(
            Project project,
            String annex,
            List<InputItem> items,
            List<Provenance.InputFile> files,
            List<InputError> errors) {
        this(project, annex, items, files, errors, List.of(), List.of(), List.of(), Models.NONE, null);
    }

    public Job withAnnex(String other) {
        return new Job(project, other, items, files, errors, forces, namedAnnexes, sheetWaivers, models, model);
    }

    /** The same job with other items, such as variants of one of its own. */
    public Job withItems(List<? extends InputItem> others) {
        return new Job(
                project, annex, List.copyOf(others), files, errors, forces, namedAnnexes, sheetWaivers, models, model);
    }

    /** What the checking engineer accepts, and then the waivers that came with the input. */
    public Acceptance acceptance(Acceptance given) {
        return given.and(sheetWaivers, files);
    }

    /** The annexes of the input that another has replaced. */
    List<Provenance.Overruled> overruled() {
        return namedAnnexes.stream()
                .filter(named -> !named.text().equalsIgnoreCase(annex))
                .map(named -> new Provenance.Overruled("annex", named.text(), annex))
                .distinct()
                .toList();
    }
}
