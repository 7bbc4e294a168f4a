package org.jointcheck.web;

import java.util.List;
import java.util.stream.Stream;
import org.jointcheck.input.InputSource;
import org.jspecify.annotations.Nullable;

/**
 * Files that are checked together.
 *
 * @param annex null leaves it to the input
 */
public record Bundle(
        List<InputSource> inputs,
        List<InputSource> forces,
        List<InputSource> waivers,
        @Nullable String annex) {
    public static final Bundle NONE = new Bundle(List.of(), List.of(), List.of(), null);

    static final String INPUT = "file";
    static final String FORCES = "forces";
    static final String WAIVERS = "waivers";
    static final String COMBINATIONS = "combinations";
    static final String SINCE = "since";
    static final String SINCE_FORCES = "since-forces";

    /** Once the items are edited, the page sends the waivers of their workbook by themselves. */
    static final String SHEET_WAIVERS = "sheet-waivers";

    /** The details of a frame model that were filled in on the page. */
    static final String AMENDED_DETAILS = "amended-details";

    /** The table that edited items came from. */
    static final String ORIGINAL = "original";

    /** A file, and the name of the part of a request that it goes into. */
    record Part(String role, InputSource source) {}

    List<Part> parts() {
        return Stream.of(parts(INPUT, inputs), parts(FORCES, forces), parts(WAIVERS, waivers))
                .flatMap(parts -> parts)
                .toList();
    }

    private static Stream<Part> parts(String role, List<InputSource> sources) {
        return sources.stream().map(source -> new Part(role, source));
    }
}
