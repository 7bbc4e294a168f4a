package org.jointcheck.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jointcheck.Job;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Survey;
import org.jointcheck.result.Waiver;
import org.jointcheck.result.WaiverFile;
import org.jointcheck.waive.WaiverBook;

/** The waivers of a workbook's own sheet, on their way to the page and back: its edited items travel without the workbook. */
final class SheetWaivers {
    private SheetWaivers() {}

    static List<ObjectNode> of(Job job) {
        return job.sheetWaivers().stream().map(WaiverBook::json).toList();
    }

    static List<Waiver> read(List<InputSource> files) {
        return files.stream()
                .flatMap(file -> WaiverFile.read(Survey.of(file)).stream())
                .map(Waiver::ofInput)
                .toList();
    }
}
