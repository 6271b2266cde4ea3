package org.separatrix.reader.sbml.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.sbml.jsbml.SBase;
import org.separatrix.language.Decoding;
import org.separatrix.language.ModelLimits;
import org.separatrix.language.Place;
import org.separatrix.language.Suggestions;

/**
 * Checks a document against the {@link Schema}, refuses what is not supported, and writes the rest out again for JSBML.
 * Each element is given a metaid that leads back to its place.
 */
final class Screening {
    static final String REMARKS_NAMESPACE = "urn:separatrix:remarks";
    static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_]\\w{0," + (ModelLimits.NAME_LENGTH - 1) + "}");

    private static final Pattern PACKAGE =
            Pattern.compile("http://www.sbml.org/sbml/level3/version\\d/(\\w+)/version\\d+");

    /** These packages only arrange a drawing or a list of the model. */
    private static final Set<String> PRESENTATION = Set.of("layout", "render", "groups");

    final Set<String> notes = new LinkedHashSet<>();
    final StringBuilder remarks = new StringBuilder();

    private final StringBuilder clean = new StringBuilder("<?xml version='1.0' encoding='UTF-8'?>");
    private final List<XmlElement> elements = new ArrayList<>();
    private final XmlElement root;
    private final int level;
    private int ids;

    Screening(XmlElement root) {
        this.root = root;
        String edition = root.attribute("level") + "." + root.attribute("version");
        if (!root.name.equals("sbml")) {
            throw root.place.fault("this is no SBML file: its first element is <" + root.name + ">, not <sbml>");
        } else if (!edition.matches("2\\.[1-5]|3\\.[12]")) {
            throw root.place.fault(
                    "SBML Level 2 Versions 1 to 5 and Level 3 Versions 1 and 2 are read, but this is Level "
                            + Decoding.printable(edition.replaceFirst("\\.", " Version ")));
        }
        level = edition.charAt(0) - '0';
        // The latest version of a level holds all of the earlier ones that bears on the equations.
        clean.append(
                level == 2
                        ? "<sbml xmlns='http://www.sbml.org/sbml/level2/version4' level='2' version='4'>"
                        : "<sbml xmlns='" + SbmlWriter.NAMESPACE + "' level='3' version='2'>");
        children(root, new HashMap<>());
        checkForeignAttributes(root);
        clean.append("</sbml>");
        if (elements.isEmpty()) {
            throw root.place.fault("this file holds no <model>");
        }
    }

    String document() {
        return clean.toString();
    }

    /** The element of the file from which JSBML made this object. */
    XmlElement origin(SBase object) {
        return object.isSetMetaId()
                ? elements.get(Integer.parseInt(object.getMetaId().substring(1)))
                : root;
    }

    Place place(SBase object) {
        return origin(object).place;
    }

    private void children(XmlElement parent, Map<String, Place> scope) {
        Set<String> seen = new HashSet<>();
        for (XmlElement child : parent.children) {
            if (child.name.equals("annotation") && parent.name.equals("model")) {
                child.children.stream()
                        .filter(part -> part.namespace.equals(REMARKS_NAMESPACE))
                        .forEach(part -> remarks.append(part.text));
            }
            if (isPresentation(child.namespace, child.place) || Schema.DESCRIPTIVE.contains(child.name)) {
                continue;
            }
            List<String> allowed = Schema.children(parent.name);
            if (!allowed.contains(child.name) || !fitsLevel(parent, child)) {
                throw child.place.fault("<" + child.name + "> does not belong in <" + parent.name + "> of SBML Level "
                        + level + (allowed.contains(child.name) ? "" : Suggestions.hint(child.name, allowed)));
            } else if (!parent.name.startsWith("listOf") && !seen.add(child.name)) {
                throw child.place.fault("<" + parent.name + "> may hold only one <" + child.name + ">");
            }
            element(child, scope);
        }
    }

    private boolean fitsLevel(XmlElement parent, XmlElement child) {
        return level == 2
                ? !child.name.equals("listOfLocalParameters")
                : !child.name.equals("stoichiometryMath")
                        && !(parent.name.equals("kineticLaw") && child.name.equals("listOfParameters"));
    }

    private void element(XmlElement element, Map<String, Place> scope) {
        switch (element.name) {
            case "event" -> throw element.place.unsupported("events");
            case "algebraicRule" -> throw element.place.unsupported("algebraic rules");
            case "constraint" -> notes.add("the constraints of this model are not checked");
            case "listOfEvents", "listOfConstraints" -> children(element, scope);
            case "math" -> MathScreening.write(element, clean);
            default -> {
                if (element.attribute("fast").matches("true|1")) {
                    throw element.place.unsupported("fast reactions");
                }
                clean.append('<')
                        .append(element.name)
                        .append(" metaid='e")
                        .append(elements.size())
                        .append('\'');
                elements.add(element);
                attributes(element, scope);
                clean.append('>');
                children(element, element.name.equals("kineticLaw") ? new HashMap<>() : scope);
                if (element.name.equals("reaction") && changesNothing(element)) {
                    // JSBML prints a warning of its own about such a reaction. The stand-in has no metaid.
                    clean.append("<listOfProducts><speciesReference species='_'/></listOfProducts>");
                }
                clean.append("</").append(element.name).append('>');
            }
        }
    }

    private static boolean changesNothing(XmlElement reaction) {
        return reaction.children.stream()
                .flatMap(list -> list.children.stream())
                .noneMatch(child -> child.name.equals("speciesReference"));
    }

    private void attributes(XmlElement element, Map<String, Place> scope) {
        checkForeignAttributes(element);
        Set<String> known = new HashSet<>(Schema.DESCRIPTIVE_ATTRIBUTES);
        for (String entry : Schema.attributes(element.name)) {
            String key = entry.replace("!", "");
            String value = element.attribute(key);
            if (level == 3 || !key.equals("conversionFactor")) {
                known.add(key);
            }
            if (value.isEmpty() && entry.endsWith("!")) {
                throw element.place.fault("<" + element.name + "> needs the attribute " + key);
            } else if (!value.isEmpty()) {
                clean.append(' ')
                        .append(key)
                        .append("='")
                        .append(checked(element, key, value))
                        .append('\'');
            }
            if (key.equals("id") && !value.isEmpty()) {
                declare(element, value, scope);
            }
        }
        for (QName key : element.attributes.keySet()) {
            if (key.getNamespaceURI().isEmpty() && !known.contains(key.getLocalPart())) {
                throw element.place.fault("<" + element.name + "> has no attribute " + key + " in SBML Level " + level
                        + Suggestions.hint(
                                key.getLocalPart(), known.stream().sorted().toList()));
            }
        }
        if (!element.attribute("initialAmount").isEmpty()
                && !element.attribute("initialConcentration").isEmpty()) {
            throw element.place.fault("a species has an initial amount or an initial concentration, not both");
        }
    }

    private void declare(XmlElement element, String id, Map<String, Place> scope) {
        Place earlier = scope.put(id, element.place);
        if (earlier != null) {
            throw element.place.fault(id + " is already defined on line " + earlier.line());
        } else if (++ids > ModelLimits.NAMES) {
            throw element.place.fault("too many names: the limit is " + ModelLimits.NAMES);
        }
    }

    private String checked(XmlElement element, String key, String value) {
        String fault = key + "=\"" + Decoding.printable(value) + "\" should be ";
        if (key.equals("spatialDimensions")) {
            // All that matters is whether a compartment is a point.
            return Double.parseDouble(MathScreening.number(value, element.place).replace("INF", "1")) == 0 ? "0" : "3";
        } else if (Schema.NUMBERS.contains(key)) {
            return MathScreening.number(value, element.place);
        } else if (Schema.FLAGS.contains(key)) {
            if (!value.matches("true|false|0|1")) {
                throw element.place.fault(fault + "true or false");
            }
            return Boolean.toString(value.matches("true|1"));
        } else if (!IDENTIFIER.matcher(value).matches()) {
            throw element.place.fault(
                    fault + "a name of at most " + ModelLimits.NAME_LENGTH + " letters, digits and _");
        }
        return value;
    }

    private void checkForeignAttributes(XmlElement element) {
        element.attributes.forEach((key, value) -> {
            if (!(element == root && value.strip().matches("false|0"))) {
                isPresentation(key.getNamespaceURI(), element.place);
            }
        });
    }

    /** Whether this is the namespace of a package that can be left out. Any other package is refused. */
    private boolean isPresentation(String namespace, Place place) {
        Matcher name = PACKAGE.matcher(namespace);
        if (!name.matches()) {
            return false;
        } else if (!PRESENTATION.contains(name.group(1))) {
            throw place.fault("the SBML package " + name.group(1) + " is not supported: only SBML core is read");
        }
        notes.add("the SBML package " + name.group(1) + " is ignored; it does not change the equations");
        return true;
    }
}
