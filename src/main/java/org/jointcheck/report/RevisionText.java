package org.jointcheck.report;

import org.jointcheck.report.Terminal.Ink;
import org.jointcheck.report.Terminal.Span;
import org.jointcheck.result.ItemChange;
import org.jointcheck.result.Revision;
import org.jointcheck.result.Verdict;

/** What has changed since an earlier revision, for a terminal. */
public final class RevisionText {
    private static final int LABEL_WIDTH = 16;

    private RevisionText() {}

    public static void write(Revision revision, Terminal out) {
        write(revision, Voice.ENGLISH, out);
    }

    static void write(Revision revision, Voice voice, Terminal out) {
        RevisionWording.general(revision, voice)
                .forEach(line -> out.hanging(new Span(line.name() + ": ", Ink.RED), Span.plain(line.value())));
        for (String id : RevisionWording.touched(revision)) {
            ItemChange change = revision.changed().get(id);
            boolean isUrgent = change == null ? revision.added().get(id) != Verdict.PASS : change.needsAttention();
            out.line(
                    new Span(id + " ", Ink.BOLD),
                    new Span(RevisionWording.headline(revision, id, voice), isUrgent ? Ink.RED : Ink.PLAIN));
            RevisionWording.details(revision, id, voice)
                    .forEach(line -> out.hanging(
                            Span.plain(Terminal.pad("  " + line.name() + " ", LABEL_WIDTH)), Span.plain(line.value())));
        }
        out.line(new Span(voice.say(RevisionWording.totals(revision)), Ink.BOLD));
    }
}
