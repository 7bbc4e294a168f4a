package org.jointcheck.diff;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jointcheck.fingerprint.Fingerprints;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Survey;
import org.jointcheck.report.JsonReport;
import org.jointcheck.result.Authority;
import org.jointcheck.result.ItemChange;
import org.jointcheck.result.Status;
import org.jointcheck.result.Verdict;
import org.jointcheck.text.Keywords;
import org.jspecify.annotations.Nullable;

/** Reads what {@code check --format json} wrote, in this release or an earlier one. */
public final class StoredResult {
    private static final JsonMapper JSON = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private record Whole(
            int schemaVersion,
            @JsonSetter(nulls = Nulls.FAIL) Origin provenance,
            @Nullable List<Fault> errors,

            @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL)
            List<Item> items) {}

    private record Origin(
            @JsonSetter(nulls = Nulls.FAIL) String annex,
            @JsonSetter(nulls = Nulls.FAIL) String rulesSha256) {}

    private record Fault(@Nullable String file) {}

    private record Item(
            @JsonSetter(nulls = Nulls.FAIL) String id,
            @Nullable String type,
            @JsonSetter(nulls = Nulls.FAIL) String verdict,
            @Nullable Double utilisation,
            @Nullable String governing,
            @Nullable String fingerprint,
            @Nullable String loadsFingerprint,

            @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL)
            List<Line> findings) {}

    private record Line(
            @JsonSetter(nulls = Nulls.FAIL) String rule,
            @JsonSetter(nulls = Nulls.FAIL) String status,
            @Nullable String authority,
            @Nullable String supersededBy,
            @Nullable Waived waived) {}

    private record Waived(
            @JsonSetter(nulls = Nulls.FAIL) String reason,
            @Nullable String by) {}

    private final Map<String, Standing> items = new LinkedHashMap<>();
    private final List<InputError> errors = new ArrayList<>();
    private @Nullable Origin origin;

    private StoredResult() {}

    /** Whether a file is a result: a JSON object with a provenance, which no input may have. */
    public static boolean is(InputSource source) {
        Survey survey = Survey.of(source);
        if (survey.format() != Survey.Format.JSON) {
            return false;
        }
        try (JsonParser parser = JSON.createParser(survey.text())) {
            parser.nextToken();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                if (key.equals("provenance")) {
                    return true;
                }
                parser.nextToken();
                parser.skipChildren();
            }
            return false;
        } catch (IOException notPlainJson) {
            return false; // The reader of inputs tells what is wrong.
        }
    }

    static Side read(List<InputSource> files, Predicate<String> isChosen) {
        StoredResult all = new StoredResult();
        files.forEach(file -> all.add(parse(Survey.of(file)), file.location(), isChosen));
        Origin origin = Objects.requireNonNull(all.origin);
        return new Side(
                files.stream().map(InputSource::name).toList(),
                origin.annex(),
                origin.rulesSha256(),
                List.copyOf(all.items.values()),
                all.errors);
    }

    private static Whole parse(Survey survey) {
        Location file = survey.source().location();
        try (Reader text = survey.text()) {
            return JSON.readValue(text, Whole.class);
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw new InputException(
                    file.at(line, 0), "is no whole result of jointcheck; write it again with check --format json");
        } catch (IOException e) {
            throw survey.source().unreadable(e);
        }
    }

    private void add(Whole result, Location file, Predicate<String> isChosen) {
        if (result.schemaVersion() != JsonReport.SCHEMA_VERSION) {
            throw new InputException(file, "schemaVersion", "this release reads version " + JsonReport.SCHEMA_VERSION);
        } else if (result.errors() != null && !result.errors().isEmpty()) {
            throw new InputException(
                    file,
                    "is the result of a run that could not read all of "
                            + result.errors().get(0).file());
        } else if (origin != null && !origin.equals(result.provenance())) {
            throw new InputException(file, "was made with other rules or another annex than the result before it");
        }
        origin = result.provenance();
        result.items().stream()
                .filter(item -> isChosen.test(item.id()))
                .forEach(item -> add(standing(item, file), file));
    }

    private void add(Standing item, Location file) {
        boolean isTwin = items.putIfAbsent(item.id(), item) != null;
        if (item.verdict() == Verdict.INVALID) {
            errors.add(new InputError(file, "", "the item " + item.id() + " is invalid"));
        } else if (isTwin) {
            throw new InputException(file, "has the item " + item.id() + ", which stands in this revision already");
        }
    }

    private static Standing standing(Item item, Location file) {
        Map<String, Verdict> obstacles = new LinkedHashMap<>();
        Set<Standing.Grant> waivers = new LinkedHashSet<>();
        for (Line line : item.findings()) {
            Status status = keyword(Status.class, line.status(), file);
            Standing.note(
                    obstacles,
                    line.rule(),
                    status.verdict(Authority.PROPOSAL.key().equals(line.authority()), line.supersededBy() != null));
            Waived waived = line.waived();
            if (waived != null) {
                waivers.add(
                        new Standing.Grant(line.rule(), waived.reason(), Objects.requireNonNullElse(waived.by(), "")));
            }
        }
        Verdict verdict = keyword(Verdict.class, item.verdict(), file);
        boolean isExhausted = verdict == Verdict.FAIL && item.governing() != null && item.utilisation() == null;
        return new Standing(
                item.id(),
                Objects.requireNonNullElse(item.type(), ""),
                new ItemChange.Outcome(
                        verdict, isExhausted ? Double.valueOf(Double.POSITIVE_INFINITY) : item.utilisation()),
                item.fingerprint() == null || item.loadsFingerprint() == null
                        ? null
                        : new Fingerprints(item.fingerprint(), item.loadsFingerprint()),
                obstacles,
                waivers,
                null);
    }

    private static <E extends Enum<E>> E keyword(Class<E> type, String text, Location file) {
        return Keywords.parse(type, text)
                .orElseThrow(() -> new InputException(
                        file,
                        "expected one of " + String.join(", ", Keywords.all(type)) + ", not " + Scalars.quote(text)));
    }
}
