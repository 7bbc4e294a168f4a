package org.jointcheck.input.table.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;

/** Hands out the sheets of a workbook, one after the other. */
public final class XlsxFile {
    private static final String PROPERTIES = "docProps/core.xml";

    /** Takes a row. Its cells start at column A, and end with the last that is not empty. */
    @FunctionalInterface
    public interface RowHandler {
        /** Returns whether further rows are wanted. */
        boolean accept(int row, List<StoredCell> cells);
    }

    /** Is told of a sheet before its rows are read. */
    @FunctionalInterface
    public interface SheetHandler {
        RowHandler start(String name, List<CellRange> merged);
    }

    private record Sheet(String name, String linkId) {}

    private final Archive archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean awaitsCalculation;
    private boolean countsFrom1904;

    private XlsxFile(Archive archive) {
        this.archive = archive;
    }

    public static void read(InputSource source, SheetHandler handler) {
        try (Archive archive = new Archive(source)) {
            archive.survey();
            if (archive.has("xl/workbook.bin") || archive.has("content.xml")) {
                String kind = archive.has("content.xml") ? "an OpenDocument file" : "a binary workbook (.xlsb)";
                throw new InputException(source.location(), "is " + kind + "; save it as .xlsx");
            }
            new XlsxFile(archive).readSheets(handler);
        } catch (InputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) { // Damage shows as exceptions of any kind.
            throw damaged(source);
        }
    }

    /** It unpacks no sheet. */
    public static List<String> sheetNames(InputSource source) {
        try (Archive archive = new Archive(source)) {
            XlsxFile file = new XlsxFile(archive);
            file.readContents(Relationships.workbookOf(archive));
            return file.sheets.stream().map(Sheet::name).toList();
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(source);
        }
    }

    /** The category among its document properties; empty if it has none. */
    public static String category(InputSource source) {
        try (Archive archive = new Archive(source)) {
            if (archive.has(PROPERTIES)) {
                try (XmlPart xml = archive.open(PROPERTIES)) {
                    while (xml.next()) {
                        if (xml.is("category")) {
                            return xml.text();
                        }
                    }
                }
            }
            return "";
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw damaged(source);
        }
    }

    private static InputException damaged(InputSource source) {
        return new InputException(source.location(), "is damaged, or is not an Excel workbook; save it again as .xlsx");
    }

    private void readSheets(SheetHandler handler) throws IOException, XMLStreamException {
        String main = Relationships.workbookOf(archive);
        readContents(main);
        Relationships links = Relationships.of(main, archive);
        CellValues values = new CellValues(countsFrom1904);
        String texts = links.ofType("sharedStrings").orElse("xl/sharedStrings.xml");
        if (archive.has(texts)) {
            values.readTexts(archive, texts);
        }
        String styles = links.ofType("styles").orElse("xl/styles.xml");
        if (archive.has(styles)) {
            values.readStyles(archive, styles);
        }
        for (Sheet sheet : sheets) {
            String part = links.withId(sheet.linkId()).orElseThrow();
            RowHandler rows = handler.start(sheet.name(), mergedRanges(part));
            try (XmlPart xml = archive.open(part)) {
                new SheetParser(xml, values, awaitsCalculation).read(rows);
            }
        }
    }

    private void readContents(String part) throws IOException, XMLStreamException {
        try (XmlPart xml = archive.open(part)) {
            while (xml.next()) {
                // A module of old macros is listed as a sheet, but has no part.
                if (xml.is("sheet") && !xml.attribute("id").isEmpty()) {
                    sheets.add(new Sheet(EscapedText.decode(xml.attribute("name")), xml.attribute("id")));
                }
                awaitsCalculation |= xml.is("calcPr") && xml.flag("fullCalcOnLoad");
                countsFrom1904 |= xml.is("workbookPr") && xml.flag("date1904");
            }
        }
        if (sheets.isEmpty()) {
            throw new IOException("a workbook has at least one sheet");
        }
    }

    private List<CellRange> mergedRanges(String part) throws IOException, XMLStreamException {
        List<CellRange> ranges = new ArrayList<>();
        if (archive.mayHaveMerges(part)) {
            try (XmlPart xml = archive.open(part)) {
                while (xml.next()) {
                    if (xml.is("mergeCell")) {
                        ranges.add(CellRange.parse(xml.attribute("ref")));
                    }
                }
            }
        }
        return ranges;
    }
}
