package org.jointcheck.waive;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Location;
import org.jointcheck.input.Shape;
import org.jointcheck.input.Survey;
import org.jointcheck.input.table.PlainTableEditor;
import org.jointcheck.input.table.ProjectSheets;
import org.jointcheck.report.JsonLayout;
import org.jointcheck.result.Waiver;
import org.jointcheck.result.WaiverFile;
import org.jointcheck.starter.ProjectWorkbook;
import org.jointcheck.text.Numbers;

/** Adds waivers to a file of them, in that file's format. */
public final class WaiverBook {
    /** Comments are not allowed, since they would be lost. */
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_TRAILING_COMMA).build();

    private static final String UP_TO = "upTo";

    private WaiverBook() {}

    /** A file without a waiver, in the format that its name says; CSV if it says none. */
    public static InputSource empty(String name) throws IOException {
        List<String> columns = List.copyOf(Shape.of(WaiverFile.Fields.class).names());
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return switch (extension) {
            case "json" -> InputSource.of(name, "[]");
            case "xlsx" -> InputSource.of(name, ProjectWorkbook.ofWaivers());
            default -> InputSource.of(name, String.join(extension.equals("tsv") ? "\t" : ",", columns) + "\n");
        };
    }

    /**
     * The content of a file with a grant in it.
     *
     * @throws InputException if the file is none of waivers
     */
    public static byte[] with(Grant grant, InputSource file) throws IOException {
        Survey survey = Survey.of(file);
        List<Waiver> older = WaiverFile.read(survey);
        return survey.format() == Survey.Format.JSON ? inJson(grant, older, survey) : inTable(grant, older, survey);
    }

    private static Map<String, String> texts(Waiver waiver) {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("item", waiver.item());
        texts.put("rule", waiver.rule());
        texts.put("reason", waiver.reason());
        texts.put("by", waiver.by());
        texts.put("fingerprint", Objects.requireNonNullElse(waiver.binding().fingerprint(), ""));
        texts.put(
                "loadsFingerprint", Objects.requireNonNullElse(waiver.binding().loadsFingerprint(), ""));
        texts.values().removeIf(String::isEmpty);
        return texts;
    }

    private static Optional<BigDecimal> upTo(Waiver waiver) {
        return Optional.ofNullable(waiver.binding().upTo()).map(Numbers::exact).map(BigDecimal::new);
    }

    /** A waiver as it stands in a JSON file. */
    public static ObjectNode json(Waiver waiver) {
        ObjectNode entry = JSON.createObjectNode();
        texts(waiver).forEach(entry::put);
        upTo(waiver).ifPresent(utilisation -> entry.put(UP_TO, utilisation));
        return entry;
    }

    private static byte[] inTable(Grant grant, List<Waiver> older, Survey survey) {
        PlainTableEditor table = new PlainTableEditor(survey, ProjectSheets.WAIVER_KEYS);
        Set<Grant.Subject> replaced = grant.replaced();
        Map<Grant.Subject, Deque<Waiver>> outdated = older.stream()
                .filter(waiver -> replaced.contains(Grant.Subject.of(waiver)))
                .collect(Collectors.groupingBy(
                        Grant.Subject::of, LinkedHashMap::new, Collectors.toCollection(ArrayDeque::new)));
        for (Waiver waiver : grant.bound()) {
            Waiver old = outdated.getOrDefault(Grant.Subject.of(waiver), new ArrayDeque<>())
                    .poll();
            Location row = old == null ? table.append() : table.replace(old.location());
            texts(waiver).forEach((column, text) -> table.put(row, column, text));
            upTo(waiver).ifPresent(utilisation -> table.put(row, UP_TO, utilisation));
        }
        outdated.values().forEach(left -> left.forEach(waiver -> table.remove(waiver.location())));
        return table.bytes();
    }

    private static byte[] inJson(Grant grant, List<Waiver> older, Survey survey) throws IOException {
        JsonNode root = tree(survey);
        JsonNode listed = root.has(WaiverFile.KEY) ? root.get(WaiverFile.KEY) : root;
        Set<Grant.Subject> replaced = grant.replaced();
        ArrayNode waivers = JSON.createArrayNode();
        IntStream.range(0, older.size())
                .filter(i -> !replaced.contains(Grant.Subject.of(older.get(i))))
                .forEach(i -> waivers.add(listed.isArray() ? listed.get(i) : listed));
        grant.bound().forEach(waiver -> waivers.add(json(waiver)));
        JsonNode whole = root.has(WaiverFile.KEY) ? ((ObjectNode) root).set(WaiverFile.KEY, waivers) : waivers;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        JsonLayout.writeDocument(out, json -> JSON.writeTree(json, whole));
        return out.toByteArray();
    }

    private static JsonNode tree(Survey survey) throws IOException {
        try (Reader text = survey.text()) {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new InputException(
                    survey.source().location().at(e.getLocation().getLineNr(), 0),
                    "has a comment, which would be lost; make it a note of its waiver");
        }
    }
}
