package org.jointcheck.report.pdf;

import org.jointcheck.result.CheckResult;

/** How much a PDF says about each item. */
public enum PdfDetail {
    /** A line in a table. */
    SUMMARY,
    /** Its own pages, with the calculation of the governing check and of what does not hold. */
    GOVERNING,
    /** Its own pages, with every limit, load case and calculation. */
    FULL;

    /** A model has so many details that only their governing checks fit into a report that is still read. */
    public static PdfDetail usualFor(CheckResult result) {
        return result.provenance().model() == null ? FULL : GOVERNING;
    }
}
