package org.jointcheck.input.table.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputSource;
import org.jointcheck.text.Xml;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** Changes cells of a workbook, and leaves all else as it is: formats, comments, drop-downs, formulas and other sheets. */
public final class WorkbookEditor {
    private static final String CONTENT_TYPES = "[Content_Types].xml";
    private static final String SHEET_TYPE =
            "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml";

    /** The same edits give the same bytes, since a report names their hash. */
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Archive archive;
    private final String main;
    private final Relationships links;
    private final CellValues styles = new CellValues(false);
    private final Map<String, XmlTree> changed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> parts = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private WorkbookEditor(Archive archive) throws IOException, XMLStreamException {
        this.archive = archive;
        this.main = Relationships.workbookOf(archive);
        this.links = Relationships.of(main, archive);
        parts.addAll(archive.parts());
        Optional<String> stylesPart = links.ofType("styles").filter(archive::has);
        if (stylesPart.isPresent()) {
            styles.readStyles(archive, stylesPart.get());
        }
    }

    /** A sheet that the workbook lacks is added. */
    public static byte[] edited(InputSource source, List<CellEdit> edits) {
        Map<String, List<CellEdit>> bySheet = edits.stream()
                .collect(Collectors.groupingBy(edit -> edit.cell().sheet(), LinkedHashMap::new, Collectors.toList()));
        try (Archive archive = new Archive(source)) {
            archive.survey();
            WorkbookEditor workbook = new WorkbookEditor(archive);
            for (Map.Entry<String, List<CellEdit>> sheet : bySheet.entrySet()) {
                SheetEditor editor = new SheetEditor(workbook.sheet(sheet.getKey()), workbook.styles::isPlain);
                sheet.getValue().forEach(editor::apply);
            }
            workbook.askForCalculation();
            return workbook.bytes();
        } catch (IOException | XMLStreamException e) {
            throw new InputException(source.location(), "cannot be changed; save it again as .xlsx");
        }
    }

    private XmlTree part(String name) throws IOException {
        XmlTree tree = changed.get(name);
        if (tree == null) {
            tree = XmlTree.parse(stored(name));
            changed.put(name, tree);
        }
        return tree;
    }

    private byte[] stored(String part) throws IOException {
        try (InputStream in = archive.stream(part)) {
            return in.readAllBytes();
        }
    }

    private XmlTree sheet(String name) throws IOException {
        List<Element> listed = part(main).all("sheet");
        for (Element sheet : listed) {
            if (EscapedText.decode(sheet.getAttribute("name")).equals(name)) {
                return part(links.withId(linkOf(sheet).getValue()).orElseThrow());
            }
        }
        return addSheet(name, listed);
    }

    /** Its namespace differs in a Strict file. */
    private static Attr linkOf(Element sheet) {
        return IntStream.range(0, sheet.getAttributes().getLength())
                .mapToObj(i -> (Attr) sheet.getAttributes().item(i))
                .filter(attribute -> "id".equals(attribute.getLocalName()))
                .findFirst()
                .orElseThrow();
    }

    private XmlTree addSheet(String name, List<Element> listed) throws IOException {
        int number = 1
                + listed.stream()
                        .mapToInt(sheet -> Integer.parseInt(sheet.getAttribute("sheetId")))
                        .max()
                        .orElse(0);
        String id = "added" + number;
        String target = "worksheets/" + id + ".xml";
        String part = Relationships.folderOf(main) + target;
        Attr sample = linkOf(listed.get(0));

        Element entry = XmlTree.append((Element) listed.get(0).getParentNode(), "sheet");
        entry.setAttribute("name", name);
        entry.setAttribute("sheetId", Integer.toString(number));
        entry.setAttributeNS(sample.getNamespaceURI(), sample.getName(), id);

        Element link = XmlTree.append(part(Relationships.listingOf(main)).root(), "Relationship");
        link.setAttribute("Id", id);
        link.setAttribute("Type", sample.getNamespaceURI() + "/worksheet");
        link.setAttribute("Target", target);

        Element type = XmlTree.append(part(CONTENT_TYPES).root(), "Override");
        type.setAttribute("PartName", "/" + part);
        type.setAttribute("ContentType", SHEET_TYPE);

        String xml = "<worksheet xmlns=\"" + Xml.escape(entry.getNamespaceURI()) + "\"><sheetData/></worksheet>";
        changed.put(part, XmlTree.parse(xml.getBytes(StandardCharsets.UTF_8)));
        parts.add(part);
        return part(part);
    }

    /** Excel calculates a file anew that an older version calculated, and calls one damaged whose chain names a formula that is gone. */
    private void askForCalculation() throws IOException {
        part(main).all("calcPr").forEach(settings -> settings.setAttribute("calcId", "0"));
        Optional<String> chain = links.ofType("calcChain");
        if (chain.isPresent()) {
            parts.remove(chain.get());
            Stream.concat(
                            part(Relationships.listingOf(main)).all("Relationship").stream(),
                            part(CONTENT_TYPES).all("Override").stream())
                    .filter(entry ->
                            (entry.getAttribute("Type") + entry.getAttribute("ContentType")).contains("calcChain"))
                    .forEach(XmlTree::remove);
        }
    }

    private byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (String part : parts) {
                ZipEntry entry = new ZipEntry(part);
                entry.setTimeLocal(TIME);
                zip.putNextEntry(entry);
                XmlTree tree = changed.get(part);
                zip.write(tree == null ? stored(part) : tree.bytes());
            }
        }
        return out.toByteArray();
    }
}
