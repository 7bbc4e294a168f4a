package org.jointcheck.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jointcheck.fingerprint.Value;
import org.jointcheck.result.CheckResult;
import org.jointcheck.result.ItemChange;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.Revision;
import org.jointcheck.text.Keywords;
import org.jspecify.annotations.Nullable;

/** What has changed since an earlier revision, in words. */
public final class RevisionWording {
    private static final int HASH_DIGITS = 12;

    private RevisionWording() {}

    /** Such as {@code Since a.csv: 2 changed, 1 added, 0 removed, 6 unchanged}. */
    public static String totals(Revision revision) {
        long worse = revision.changed().values().stream()
                .filter(ItemChange::gotWorse)
                .count();
        long doubted = revision.changed().values().stream()
                .filter(change -> !change.doubts().isEmpty())
                .count();
        return "Since " + String.join(", ", revision.earlier()) + ": "
                + revision.changed().size() + " changed, "
                + revision.added().size() + " added, " + revision.removed().size() + " removed, "
                + revision.unchanged() + " unchanged"
                + (worse == 0 ? "" : "; " + worse + " got worse")
                + (doubted == 0 ? "" : "; " + doubted + " with doubts");
    }

    /** What concerns no item of the new revision: another basis first, then the items that are gone. */
    public static List<Particular> general(Revision revision) {
        return Stream.concat(
                        revision.basis().stream()
                                .map(change -> new Particular(
                                        "Basis changed",
                                        change.key() + ": " + brief(change.before()) + " → " + brief(change.after()))),
                        revision.removed().isEmpty()
                                ? Stream.empty()
                                : Stream.of(new Particular("Removed", String.join(", ", revision.removed()))))
                .toList();
    }

    private static String brief(String nameOrHash) {
        return nameOrHash.matches("\\p{XDigit}{64}") ? nameOrHash.substring(0, HASH_DIGITS) : nameOrHash;
    }

    /** The same in a language; the ids of items stay. */
    static List<Particular> general(Revision revision, Voice voice) {
        return general(revision).stream()
                .map(line -> new Particular(voice.say(line.name()), line.value()))
                .toList();
    }

    public static List<String> summary(CheckResult result) {
        return summary(result, Voice.ENGLISH);
    }

    /** The totals and what is {@link #general}, a sentence each; none if the result is compared with nothing. */
    public static List<String> summary(CheckResult result, Voice voice) {
        return Stream.ofNullable(result.since())
                .flatMap(since -> Stream.concat(
                        Stream.of(voice.say(totals(since))),
                        general(since, voice).stream().map(Particular::sentence)))
                .toList();
    }

    /** The ids of the items to look at again: the changed ones, then the added. */
    public static List<String> touched(Revision revision) {
        return Stream.concat(revision.changed().keySet().stream(), revision.added().keySet().stream())
                .toList();
    }

    /** A word or two for an item's line; empty if it is unchanged, or there is no earlier revision. */
    public static String mark(@Nullable Revision revision, String id) {
        ItemChange change = revision == null ? null : revision.changed().get(id);
        if (change == null) {
            return revision != null && revision.added().containsKey(id) ? "added" : "";
        }
        return (change.gotWorse() ? "got worse" : "changed") + (change.doubts().isEmpty() ? "" : ", doubts");
    }

    /** The mark, and how the item stood before and stands now. */
    static String headline(Revision revision, String id, Voice voice) {
        ItemChange change = revision.changed().get(id);
        return voice.say(mark(revision, id)) + ": "
                + (change == null
                        ? voice.say(
                                Objects.requireNonNull(revision.added().get(id)).key())
                        : outcome(change.before(), voice) + " → " + outcome(change.after(), voice));
    }

    private static String outcome(ItemChange.Outcome outcome, Voice voice) {
        return voice.say(outcome.verdict().key())
                + (outcome.utilisation() == null
                        ? ""
                        : " " + voice.figures(Wording.utilisation(outcome.utilisation())));
    }

    public static List<String> lines(@Nullable Revision revision, String id) {
        return lines(revision, id, Voice.ENGLISH);
    }

    /** The headline and the details of an item; none if its mark is empty. */
    public static List<String> lines(@Nullable Revision revision, String id, Voice voice) {
        return revision == null || mark(revision, id).isEmpty()
                ? List.of()
                : Stream.concat(
                                Stream.of(headline(revision, id, voice)),
                                details(revision, id, voice).stream().map(Particular::sentence))
                        .toList();
    }

    static String sentence(CheckResult result, ItemResult item) {
        return sentence(result, item, Voice.ENGLISH);
    }

    /** The {@link #lines} in one. */
    static String sentence(CheckResult result, ItemResult item, Voice voice) {
        List<String> lines = lines(result.since(), item.id(), voice);
        return lines.isEmpty() && result.since() != null ? voice.say("unchanged") : String.join("; ", lines);
    }

    static List<Particular> details(Revision revision, String id, Voice voice) {
        ItemChange change = revision.changed().get(id);
        if (change == null) {
            return List.of();
        }
        List<Particular> lines = new ArrayList<>();
        change.doubts().forEach(doubt -> lines.add(new Particular(voice.say("doubt"), doubt(doubt, voice))));
        if (change.fields() != null) {
            change.fields()
                    .forEach(field -> lines.add(new Particular(
                            field.field(), text(field.before(), voice) + " → " + text(field.after(), voice))));
        } else if (change.designChanged() == null) {
            lines.add(voice.particular(
                    new Particular("input", "not known to be the same, as a side has no fingerprints")));
        } else if (change.designChanged()) {
            lines.add(voice.particular(new Particular("design", "changed")));
        }
        if (Boolean.TRUE.equals(change.loadsChanged())) {
            lines.add(voice.particular(new Particular("loads", "changed")));
        }
        if (change.waiversChanged()) {
            lines.add(voice.particular(new Particular("waivers", "changed")));
        }
        rules(voice.say("raised"), change.raised()).ifPresent(lines::add);
        rules(voice.say("resolved"), change.resolved()).ifPresent(lines::add);
        return lines;
    }

    private static Optional<Particular> rules(String name, List<String> ids) {
        return ids.isEmpty() ? Optional.empty() : Optional.of(new Particular(name, String.join(", ", ids)));
    }

    private static String text(@Nullable Value value, Voice voice) {
        return value == null ? "–" : value.field().isNumeric() ? voice.figures(value.text()) : value.text();
    }

    private static String doubt(ItemChange.Doubt doubt, Voice voice) {
        String words = switch (doubt.kind()) {
            case LOAD_REMOVED -> "a load case is gone";
            case LOAD_FELL ->
                doubt.detail().isEmpty()
                        ? "it did not pass, and its loads have changed"
                        : "it did not pass, and a force fell";
            case NOW_MANUAL -> "it is now left to a calculation elsewhere";
            case WAIVER_ADDED -> "it has a new waiver";
            case SAME_REFERENCE -> "it has changed, but names the same calculation";
        };
        return Keywords.of(doubt.kind()) + ", " + voice.say(words)
                + (doubt.detail().isEmpty() ? "" : " (" + doubt.detail() + ")");
    }
}
