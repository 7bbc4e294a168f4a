package org.jointcheck.report.pdf;

/** How much a PDF says about each item. */
public enum PdfDetail {
    /** A line in a table. */
    SUMMARY,
    /** Its own pages, with the calculation of the governing check and of what does not hold. */
    GOVERNING,
    /** Its own pages, with every limit, load case and calculation. */
    FULL,
    /** Nothing if it passes or is accepted; else its sketch, what is wrong, and the cure. */
    OBJECTIONS,
    /** One page. */
    SHEET
}
