package org.jointcheck.report.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** The text of a PDF, as a reader's search sees it, with each run of white space as one space. */
public final class Pdf {
    private Pdf() {}

    public static List<String> pages(byte[] bytes) {
        try (PDDocument document = Loader.loadPDF(bytes)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return Pattern.compile("\f")
                    .splitAsStream(stripper.getText(document))
                    .map(page -> page.replaceAll("\\s+", " ").strip())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(byte[] bytes) {
        return String.join(" ", pages(bytes));
    }
}
