package org.jointcheck.input.table.xlsx;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import javax.xml.XMLConstants;
import org.jointcheck.input.Location;
import org.w3c.dom.Element;

/** Changes cells of one sheet. */
final class SheetEditor {
    private final XmlTree sheet;
    private final Element data;
    private final IntPredicate showsPlainNumbers;
    private final NavigableMap<Integer, Element> rows = new TreeMap<>();
    private final Map<CellRange, Element> merged = new LinkedHashMap<>();

    /** {@code showsPlainNumbers} tells of a style whether it adds no unit to a number, and makes no date of it. */
    SheetEditor(XmlTree sheet, IntPredicate showsPlainNumbers) {
        this.sheet = sheet;
        this.data = sheet.all("sheetData").get(0);
        this.showsPlainNumbers = showsPlainNumbers;
        for (Element row : XmlTree.within(data, "row")) {
            int next = rows.isEmpty() ? 1 : rows.lastKey() + 1;
            int number = row.hasAttribute("r") ? Integer.parseInt(row.getAttribute("r")) : next;
            row.setAttribute("r", Integer.toString(number));
            rows.put(number, row);
        }
        sheet.all("mergeCell").forEach(merge -> merged.put(CellRange.parse(merge.getAttribute("ref")), merge));
        sheet.all("dimension").forEach(XmlTree::remove); // It is optional, and may no longer be true.
    }

    void apply(CellEdit edit) {
        int row = edit.cell().line();
        int column = edit.cell().column();
        merged.keySet().stream()
                .filter(range -> range.holds(row, column))
                .findFirst()
                .ifPresent(this::unmerge);
        Element cell = cell(row, column);
        empty(cell);
        if (edit.isNumber()) {
            if (cell.hasAttribute("s") && !showsPlainNumbers.test(Integer.parseInt(cell.getAttribute("s")))) {
                cell.removeAttribute("s");
            }
            XmlTree.append(cell, "v").setTextContent(edit.text());
        } else if (!edit.text().isEmpty()) {
            cell.setAttribute("t", "inlineStr");
            Element text = XmlTree.append(XmlTree.append(cell, "is"), "t");
            text.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
            text.setTextContent(EscapedText.encode(edit.text()));
        }
    }

    /** Other cells may share the formula that stands in this one; they keep their values. */
    private void empty(Element cell) {
        for (Element formula : XmlTree.within(cell, "f")) {
            if (formula.hasAttribute("si") && formula.hasAttribute("ref")) {
                sheet.all("f").stream()
                        .filter(other -> other.getAttribute("si").equals(formula.getAttribute("si")))
                        .forEach(XmlTree::remove);
            }
        }
        cell.setTextContent("");
        List.of("t", "cm", "vm").forEach(cell::removeAttribute);
    }

    /** Each cell of the range gets the value that it showed. */
    private void unmerge(CellRange range) {
        Element first = cell(range.top(), range.left());
        for (int row :
                List.copyOf(rows.subMap(range.top(), true, range.bottom(), true).keySet())) {
            for (int column = range.left(); column <= range.right(); column++) {
                if (row > range.top() || column > range.left()) {
                    copy(first, cell(row, column));
                }
            }
        }
        Element merge = Objects.requireNonNull(merged.remove(range));
        Element list = (Element) merge.getParentNode();
        list.removeAttribute("count");
        XmlTree.remove(merged.isEmpty() ? list : merge);
    }

    private static void copy(Element from, Element to) {
        Element copy = (Element) from.cloneNode(true);
        XmlTree.within(copy, "f").forEach(XmlTree::remove);
        copy.setAttribute("r", to.getAttribute("r"));
        to.getParentNode().replaceChild(copy, to);
    }

    private Element cell(int line, int wanted) {
        Element row = row(line);
        row.removeAttribute("spans");
        NavigableMap<Integer, Element> cells = new TreeMap<>();
        for (Element cell : XmlTree.within(row, "c")) {
            int next = cells.isEmpty() ? 1 : cells.lastKey() + 1;
            int column = cell.hasAttribute("r") ? CellRange.columnOf(cell.getAttribute("r")) : next;
            cell.setAttribute("r", Location.letters(column) + line);
            cells.put(column, cell);
        }
        return child(row, "c", cells, wanted, Location.letters(wanted) + line);
    }

    private Element row(int line) {
        return child(data, "row", rows, line, Integer.toString(line));
    }

    /** The child with a number; a new one is put in order. */
    private static Element child(
            Element parent, String name, NavigableMap<Integer, Element> children, int number, String reference) {
        Map.Entry<Integer, Element> next = children.ceilingEntry(number);
        if (next != null && next.getKey() == number) {
            return next.getValue();
        }
        Element child = XmlTree.append(parent, name);
        child.setAttribute("r", reference);
        if (next != null) {
            parent.insertBefore(child, next.getValue());
        }
        children.put(number, child);
        return child;
    }
}
