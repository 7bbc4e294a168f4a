package org.jointcheck.cases;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jointcheck.CheckOptions;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Survey;
import org.jointcheck.rulebook.AnnexValues;
import org.jointcheck.text.Spelling;
import org.jointcheck.type.ItemType;
import org.jointcheck.type.ItemTypes;

/**
 * An item with what must come out for it.
 *
 * @param expect compared with the item's JSON result as a subset
 * @param tolerance relative
 */
public record ReferenceCase(
        String file,
        String name,
        String annex,
        CheckOptions options,
        JsonNode item,
        double tolerance,
        JsonNode expect) {
    private static final double DEFAULT_TOLERANCE = 0.005;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private static final List<String> KEYS =
            List.of("name", "source", "basis", "annex", "options", "item", "tolerance", "expect");

    /** A case whose only option is whether to compare. */
    public ReferenceCase(
            String file, String name, String annex, boolean compare, JsonNode item, double tolerance, JsonNode expect) {
        this(file, name, annex, CheckOptions.DEFAULT.withCompare(compare), item, tolerance, expect);
    }

    public boolean compare() {
        return options.compare();
    }

    /** Empty if the item names no known type and code. */
    public Optional<ItemType> type(ItemTypes types) {
        return types.find(item.path("type").asText(), item.path("code").asText());
    }

    /** Reads a case file; throws an {@link InputException} if it is no list of cases. */
    public static List<ReferenceCase> readAll(InputSource file) {
        try (Reader text = Survey.of(file).text()) {
            JsonNode cases = JSON.readTree(text);
            if (!cases.isArray() || cases.isEmpty()) {
                throw new InputException(file.location(), "expected a list of cases in [ ]");
            }
            return cases.valueStream().map(each -> of(file, each)).toList();
        } catch (JsonProcessingException e) {
            throw new InputException(
                    file.location()
                            .at(e.getLocation() == null ? 0 : e.getLocation().getLineNr(), 0),
                    "is not valid JSON: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private static ReferenceCase of(InputSource file, JsonNode json) {
        String name = json.path("name").asText("without a name");
        Function<String, InputException> refusal =
                fault -> new InputException(file.location(), "the case " + Scalars.quote(name) + " " + fault);
        BiConsumer<Boolean, String> require = (holds, fault) -> {
            if (!holds) {
                throw refusal.apply(fault);
            }
        };
        json.fieldNames()
                .forEachRemaining(key -> require.accept(
                        KEYS.contains(key) || Remarks.isNote(key),
                        "has the unknown key " + key + Spelling.hint(key, KEYS)));
        require.accept(
                json.path("item").isObject() && json.path("expect").isObject(), "needs an item and what to expect");
        // A list that is read as empty would let the case pass whatever comes out.
        Stream.of("/options", "/expect/findings", "/expect/absent", "/expect/verdictIn")
                .forEach(list -> require.accept(
                        json.at(list).isMissingNode()
                                || json.at(list).isNull()
                                || json.at(list).isArray(),
                        "needs a list in [ ] for " + list.substring(list.lastIndexOf('/') + 1)));
        require.accept(
                json.at("/expect/findings").valueStream().allMatch(JsonNode::isObject),
                "needs an object in { } for each finding");
        CheckOptions options = CaseOptions.of(
                json.path("options").valueStream().map(JsonNode::asText).toList(), file, refusal);
        return new ReferenceCase(
                file.name(),
                name,
                json.path("annex").asText(AnnexValues.RECOMMENDED),
                options,
                json.get("item"),
                json.path("tolerance").asDouble(DEFAULT_TOLERANCE),
                json.get("expect"));
    }
}
