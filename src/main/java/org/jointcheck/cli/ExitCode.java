package org.jointcheck.cli;

import org.jointcheck.result.CheckResult;
import org.jointcheck.result.Verdict;

/** The exit codes that scripts depend on. */
final class ExitCode {
    static final int OK = 0;
    static final int NOT_PASSED = 1;
    static final int BAD_INPUT = 2;
    static final int BAD_RULES = 3;

    private ExitCode() {}

    static int of(CheckResult result) {
        if (!result.errors().isEmpty() || result.items().stream().anyMatch(item -> item.verdict() == Verdict.INVALID)) {
            return BAD_INPUT;
        }
        return result.clears() ? OK : NOT_PASSED;
    }
}
