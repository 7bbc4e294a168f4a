package org.jointcheck.input.table.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** Gives a stored value its meaning, by the texts and formats that all sheets of a workbook share. */
final class CellValues {
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final LocalDate DAY_ZERO_OF_1904 = LocalDate.of(1904, 1, 1);

    private final List<StoredCell> texts = new ArrayList<>();
    private final List<NumberFormat> formatOfStyle = new ArrayList<>();
    private final LocalDate dayZero;

    CellValues(boolean countsFrom1904) {
        this.dayZero = countsFrom1904 ? DAY_ZERO_OF_1904 : DAY_ZERO;
    }

    void readTexts(Archive archive, String part) throws IOException, XMLStreamException {
        try (XmlPart xml = archive.open(part)) {
            while (xml.next()) {
                if (xml.is("si")) {
                    texts.add(new StoredCell.Text(xml.richText()));
                }
            }
        }
    }

    void readStyles(Archive archive, String part) throws IOException, XMLStreamException {
        Map<Integer, NumberFormat> formats = new HashMap<>();
        List<Integer> formatIds = new ArrayList<>();
        try (XmlPart xml = archive.open(part)) {
            while (xml.next()) {
                if (xml.is("numFmts")) {
                    while (xml.nextWithin("numFmts")) {
                        formats.put(
                                xml.number("numFmtId", 0),
                                new NumberFormat(EscapedText.decode(xml.attribute("formatCode"))));
                    }
                } else if (xml.is("cellXfs")) {
                    while (xml.nextWithin("cellXfs")) {
                        if (xml.is("xf")) {
                            formatIds.add(xml.number("numFmtId", 0));
                        }
                    }
                }
            }
        }
        formatIds.forEach(id -> formatOfStyle.add(formats.computeIfAbsent(id, NumberFormat::builtIn)));
    }

    /** The arguments are a cell's attributes {@code t} and {@code s}, and its element {@code v}. */
    StoredCell of(String type, int style, String value) {
        if (value.isBlank()) {
            return type.equals("e") ? new StoredCell.Unusable("#ERROR") : StoredCell.EMPTY;
        }
        return switch (type) {
            case "", "n" -> number(value.strip(), style);
            case "s" -> texts.get(Integer.parseInt(value.strip()));
            case "b" -> truth(value.strip());
            case "e" -> new StoredCell.Unusable(value);
            case "d" -> StoredCell.Unusable.date(value.replaceFirst("(?<=\\d)T.*", ""));
            default -> new StoredCell.Text(EscapedText.decode(value));
        };
    }

    /** Whether a style shows a number as no more than that. */
    boolean isPlain(int style) {
        return number("1", style) instanceof StoredCell.Figure figure
                && figure.format().lookOf(BigDecimal.ONE).equals(NumberFormat.GENERAL.lookOf(BigDecimal.ONE));
    }

    private static StoredCell truth(String value) {
        return new StoredCell.Text(value.equals("1") ? "true" : value.equals("0") ? "false" : value);
    }

    private StoredCell number(String value, int style) {
        NumberFormat format = style < formatOfStyle.size() ? formatOfStyle.get(style) : NumberFormat.GENERAL;
        try {
            BigDecimal number = new BigDecimal(value);
            // German Excel turns a typed 6.3 or 10.9 into a date, which it stores as a number near 46,000.
            return format.isDate()
                    ? StoredCell.Unusable.date(
                            dayZero.plusDays((int) number.doubleValue()).toString())
                    : new StoredCell.Figure(number, format);
        } catch (NumberFormatException e) {
            return new StoredCell.Unusable(value); // Scripts write NaN and INF.
        }
    }
}
