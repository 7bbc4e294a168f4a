package org.jointcheck.result;

import java.util.List;

/** What a result was made with, so that it can be made again. */
public record Provenance(String tool, String annex, String rulesSha256, List<InputFile> inputs) {
    public record InputFile(String file, String sha256) {}
}
