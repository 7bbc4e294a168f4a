package org.jointcheck.input;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Who and what a check is for. */
public record Project(
        @Field("Name of the project") @Nullable String name,
        @Field("Its number") @Nullable String number,

        @Field("The revision of the design that is checked") @Nullable
        String revision,

        @Field("The checking engineer") @Nullable String checkedBy,
        @Field("The date that the report shows") @Nullable String date,
        @Field("The language of the reports") @Nullable String language) {

    public static final Project NONE = new Project(null, null, null, null);

    /** Without a revision and a language. */
    public Project(@Nullable String name, @Nullable String number, @Nullable String checkedBy, @Nullable String date) {
        this(name, number, null, checkedBy, date, null);
    }

    /** From its values by their keys. */
    public static Project of(Map<String, String> values) {
        return new Project(
                values.get("name"),
                values.get("number"),
                values.get("revision"),
                values.get("checkedBy"),
                values.get("date"),
                values.get("language"));
    }

    /** The values that are given, by their keys. */
    public Map<String, String> values() {
        Map<String, @Nullable String> all = new LinkedHashMap<>();
        all.put("name", name);
        all.put("number", number);
        all.put("revision", revision);
        all.put("checkedBy", checkedBy);
        all.put("date", date);
        all.put("language", language);
        all.values().removeIf(Objects::isNull);
        return Collections.unmodifiableMap(all);
    }

    /** With what another says, where that says anything. */
    public Project overriddenBy(Project other) {
        Map<String, String> merged = new HashMap<>(values());
        merged.putAll(other.values());
        return of(merged);
    }
}
