package org.jointcheck.input.table.xlsx;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** The parts to which one part refers. */
record Relationships(List<Relationships.Link> links) {
    record Link(String id, String type, String part) {}

    /** {@code part} is empty for the file as a whole. */
    static Relationships of(String part, Archive archive) throws IOException, XMLStreamException {
        String folder = folderOf(part);
        String listing = listingOf(part);
        List<Link> links = new ArrayList<>();
        if (archive.has(listing)) {
            try (XmlPart xml = archive.open(listing)) {
                while (xml.next()) {
                    if (xml.is("Relationship")) {
                        links.add(new Link(
                                xml.attribute("Id"), xml.attribute("Type"), resolve(folder, xml.attribute("Target"))));
                    }
                }
            }
        }
        return new Relationships(links);
    }

    static String folderOf(String part) {
        return part.substring(0, part.lastIndexOf('/') + 1);
    }

    /** The part that lists another's links. */
    static String listingOf(String part) {
        return folderOf(part) + "_rels/" + part.substring(folderOf(part).length()) + ".rels";
    }

    /** The part that lists the sheets. */
    static String workbookOf(Archive archive) throws IOException, XMLStreamException {
        return of("", archive).ofType("officeDocument").orElse("xl/workbook.xml");
    }

    private static String resolve(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    Optional<String> withId(String id) {
        return links.stream()
                .filter(link -> link.id().equals(id))
                .map(Link::part)
                .findFirst();
    }

    /** {@code type} is the last word of the type's address, which is the same in a Strict file. */
    Optional<String> ofType(String type) {
        return links.stream()
                .filter(link -> link.type().endsWith("/" + type))
                .map(Link::part)
                .findFirst();
    }
}
