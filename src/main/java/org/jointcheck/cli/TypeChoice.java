package org.jointcheck.cli;

import java.util.List;
import org.jointcheck.type.ItemType;
import org.jointcheck.type.ItemTypes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name one item type. */
final class TypeChoice {
    @Parameters(
            index = "0",
            paramLabel = "TYPE",
            completionCandidates = TypeNames.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String name = "";

    @Option(names = "--code", paramLabel = "CODE", description = "The design basis, for a type that has several.")
    private @Nullable String code;

    /** Whether a word stands in place of the type, without a code. */
    boolean isJust(String word) {
        return name.equalsIgnoreCase(word) && code == null;
    }

    /** The spelling that was asked for, where a type has several. */
    String name(ItemTypes types, Subcommand command) {
        return command.choice("the type", name, types.names());
    }

    ItemType among(ItemTypes types, Subcommand command) {
        String known = name(types, command);
        List<String> codes = types.named(known).stream().map(ItemType::code).toList();
        return types.find(known, code == null ? "" : command.choice("--code", code, codes))
                .orElseThrow();
    }
}
