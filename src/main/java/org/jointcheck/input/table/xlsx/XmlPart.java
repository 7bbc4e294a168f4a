package org.jointcheck.input.table.xlsx;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor over the elements of one part. It ignores namespaces, in which alone a Strict file differs. */
final class XmlPart implements Closeable {
    private static final XMLInputFactory XML = new InputFactoryImpl();

    static {
        XML.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XML.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    private final InputStream in;
    private final XMLStreamReader reader;

    XmlPart(InputStream in) throws XMLStreamException {
        this.in = in;
        this.reader = XML.createXMLStreamReader(in);
    }

    /** Moves to the next element; false at the end of the part. */
    boolean next() throws XMLStreamException {
        return nextWithin("");
    }

    /** Moves to the next element at any depth; false at the end of the enclosing element of this name. */
    boolean nextWithin(String parent) throws XMLStreamException {
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            } else if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                return false;
            }
        }
        return false;
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Empty if the element has no such attribute. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String attribute, int fallback) {
        String value = attribute(attribute);
        return value.isEmpty() ? fallback : Integer.parseInt(value.strip());
    }

    boolean flag(String attribute) {
        return attribute(attribute).matches("1|true");
    }

    String text() throws XMLStreamException {
        return reader.getElementText();
    }

    /** The runs of a formatted text as one, without the phonetic guides among them. */
    String richText() throws XMLStreamException {
        String element = reader.getLocalName();
        StringBuilder runs = new StringBuilder();
        while (nextWithin(element)) {
            if (is("t")) {
                runs.append(text());
            } else if (is("rPh")) {
                while (nextWithin("rPh")) {}
            }
        }
        return EscapedText.decode(runs.toString());
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
