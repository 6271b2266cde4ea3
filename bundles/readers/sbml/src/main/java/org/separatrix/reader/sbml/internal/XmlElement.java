package org.separatrix.reader.sbml.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.separatrix.language.Place;

/** An element of an XML file, with its place. In its text a space stands for each child. */
final class XmlElement {
    final String namespace;
    final String name;
    final Place place;
    final Map<QName, String> attributes = new LinkedHashMap<>();
    final List<XmlElement> children = new ArrayList<>();
    final StringBuilder text = new StringBuilder();

    XmlElement(QName name, Place place) {
        namespace = name.getNamespaceURI();
        this.name = name.getLocalPart();
        this.place = place;
    }

    /** The value of an attribute with no namespace, or the empty string. */
    String attribute(String key) {
        return attributes.getOrDefault(new QName(key), "").strip();
    }

    /** Text as it is written inside an element or an attribute. */
    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
