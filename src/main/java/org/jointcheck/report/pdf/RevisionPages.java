package org.jointcheck.report.pdf;

import java.util.List;
import java.util.stream.IntStream;
import org.jointcheck.report.RevisionWording;
import org.jointcheck.report.Voice;
import org.jointcheck.result.Revision;
import org.jspecify.annotations.Nullable;

/** What the report says of the changes since an earlier revision. */
final class RevisionPages {
    private RevisionPages() {}

    static void summary(Revision revision, Flow flow) {
        flow.heading("Changes");
        flow.add(Row.of(flow.said(RevisionWording.totals(revision), Style.STRONG)));
        RevisionWording.general(revision)
                .forEach(line -> flow.labelled(
                        flow.voice().say(line.name()), Text.of(line.value(), Style.STRONG.in(Tone.BAD.ink()))));
        RevisionWording.touched(revision).forEach(id -> flow.labelled(id, ofItem(revision, id, flow.voice())));
    }

    /** Empty for an item that is unchanged. */
    static Content ofItem(@Nullable Revision revision, String id, Voice voice) {
        List<String> lines = RevisionWording.lines(revision, id, voice);
        return Content.stack(IntStream.range(0, lines.size())
                .mapToObj(i -> Text.of(lines.get(i), i == 0 ? Style.STRONG : Style.BODY))
                .toList());
    }
}
