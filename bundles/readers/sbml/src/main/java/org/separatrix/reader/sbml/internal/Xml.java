package org.separatrix.reader.sbml.internal;

import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.separatrix.language.Decoding;
import org.separatrix.language.ModelLimits;
import org.separatrix.language.Place;

/** Reads XML into {@link XmlElement}s. A document type is refused before the parser sees it, so no entity is loaded. */
final class Xml {
    /** The text is decoded already, and blank lines may stand before the declaration. */
    private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^>]*+>");

    private static final Pattern CODE_PAGE =
            Pattern.compile("(?i)\\s*+<\\?xml[^>]{1,100}encoding\\s*=\\s*[\"'](?!utf)([a-z][-\\w]*+)");

    private static final Pattern PROLOG_PART = Pattern.compile("(?s)\\s++|<!--.*?-->|<\\?.*?\\?>");

    /** The levels of SBML around a formula. */
    private static final int FRAME_DEPTH = 10;

    private final String file;
    private final String text;
    private final int[] lineStarts;

    private Xml(String file, String original) {
        this.file = file;
        Matcher declaration = DECLARATION.matcher(original);
        text = declaration.lookingAt()
                ? declaration.group().replaceAll("[^\n]", " ") + original.substring(declaration.end())
                : original;
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(index -> index == 0 || text.charAt(index - 1) == '\n')
                .toArray();
    }

    static XmlElement read(String file, byte[] content) {
        String text = Decoding.text(file, content);
        Matcher declared = CODE_PAGE.matcher(text);
        if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
            text = Decoding.text(file, content, Charset.forName(declared.group(1)));
        }
        Xml xml = new Xml(file, text);
        xml.checkProlog();
        try {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
            return xml.root(factory.createXMLStreamReader(new StringReader(xml.text)));
        } catch (XMLStreamException malformed) {
            Location at = malformed.getLocation();
            String reason = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*?Message: ", "");
            throw new Place(file, at == null ? 0 : at.getLineNumber(), at == null ? 0 : at.getColumnNumber())
                    .fault("this is not well-formed XML: " + Decoding.printable(reason));
        }
    }

    private void checkProlog() {
        int position = 0;
        Matcher part = PROLOG_PART.matcher(text);
        while (part.region(position, text.length()).lookingAt()) {
            position = part.end();
        }
        if (text.startsWith("<!D", position)) {
            throw place(position).fault("a DOCTYPE is refused, since it can load other files; SBML needs none");
        } else if (!text.startsWith("<", position)) {
            throw place(position).fault("this is no SBML file: it should start with <?xml or <sbml");
        }
    }

    private XmlElement root(XMLStreamReader reader) throws XMLStreamException {
        XmlElement document = new XmlElement(new QName("document"), place(0));
        Deque<XmlElement> open = new ArrayDeque<>();
        open.push(document);
        int count = 0;
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    XmlElement element = element(reader);
                    if (open.size() > ModelLimits.NESTING + FRAME_DEPTH) {
                        throw element.place.fault("elements are nested too deep: the limit is " + ModelLimits.NESTING);
                    } else if (++count > ModelLimits.XML_ELEMENTS) {
                        throw element.place.fault("too many elements: the limit is " + ModelLimits.XML_ELEMENTS);
                    }
                    open.element().children.add(element);
                    open.element().text.append(' ');
                    open.push(element);
                }
                case XMLStreamConstants.END_ELEMENT -> open.pop();
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    open.element().text.append(reader.getText());
                default -> {
                    // Comments and processing instructions say nothing about the model.
                }
            }
        }
        return document.children.get(0);
    }

    private XmlElement element(XMLStreamReader reader) {
        // The parser stands at the end of the start tag.
        Location end = reader.getLocation();
        int offset = lineStarts[Math.min(end.getLineNumber(), lineStarts.length) - 1] + end.getColumnNumber() - 1;
        XmlElement element = new XmlElement(reader.getName(), place(Math.max(0, text.lastIndexOf('<', offset - 2))));
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            element.attributes.put(reader.getAttributeName(i), reader.getAttributeValue(i));
        }
        return element;
    }

    private Place place(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Place(file, line + 1, offset - lineStarts[line] + 1);
    }
}
