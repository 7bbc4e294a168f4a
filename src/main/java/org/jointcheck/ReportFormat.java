package org.jointcheck;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The forms in which a result can be written. */
public enum ReportFormat {
    TEXT("txt", "text/plain; charset=utf-8"),
    JSON("json", "application/json"),
    CSV("csv", "text/csv; charset=utf-8"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    JUNIT("xml", "application/xml"),
    SARIF("sarif", "application/sarif+json"),
    PDF("pdf", "application/pdf");

    private final String extension;
    private final String mediaType;

    ReportFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    /** The format that the extension of a file name stands for. */
    public static Optional<ReportFormat> ofFile(String name) {
        return Arrays.stream(values())
                .filter(format -> name.toLowerCase(Locale.ROOT).endsWith("." + format.extension))
                .findFirst();
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    public boolean isBinary() {
        return this == XLSX || this == PDF;
    }
}
