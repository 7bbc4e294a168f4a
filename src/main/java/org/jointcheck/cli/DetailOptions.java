package org.jointcheck.cli;

import org.jointcheck.CheckOptions;
import picocli.CommandLine.Option;

/** The flags that ask for more findings. */
final class DetailOptions {
    @Option(names = "--all-cases", description = "List every load case, not only the worst of each rule and part.")
    private boolean allCases;

    @Option(names = "--compare", description = "Also run the methods that do not bind a joint; they change no verdict.")
    private boolean compare;

    CheckOptions addTo(CheckOptions options) {
        return options.withAllCases(allCases).withCompare(compare);
    }
}
