package org.separatrix.engine.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.separatrix.engine.Faults;

/** Says in one line why a bundle did not start. */
final class Diagnosis {
    private static final String PACKAGE = BundleRevision.PACKAGE_NAMESPACE;

    /** The bundles that plug-ins may import. The names of their packages begin with their own. */
    private static final List<String> PUBLISHED = List.of("org.separatrix.api", "org.separatrix.toolbox");

    private Diagnosis() {}

    static String of(Bundle bundle, BundleException failure) {
        if (failure.getType() == BundleException.ACTIVATOR_ERROR) {
            return "it failed at start: " + Faults.describe(failure);
        }
        Bundle[] all =
                FrameworkUtil.getBundle(Diagnosis.class).getBundleContext().getBundles();
        for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            List<BundleCapability> offered = List.of(all).stream()
                    .map(other -> other.adapt(BundleRevision.class))
                    .filter(revision -> revision != null)
                    .flatMap(revision -> revision.getDeclaredCapabilities(need.getNamespace()).stream())
                    .toList();
            if (isMandatory(need) && offered.stream().noneMatch(need::matches)) {
                return unmet(need, offered);
            }
        }
        return Faults.describe(failure);
    }

    private static boolean isMandatory(BundleRequirement need) {
        return need.getDirectives().getOrDefault("resolution", "mandatory").equals("mandatory")
                && need.getDirectives().getOrDefault("effective", "resolve").equals("resolve");
    }

    private static String unmet(BundleRequirement need, List<BundleCapability> offered) {
        String filter = need.getDirectives().getOrDefault("filter", "");
        Optional<String> version = find("\\(version>?=([^)]+)\\)", filter);
        if (need.getNamespace().equals("osgi.ee")) {
            return "it needs Java " + version.orElse("of another kind") + ", and this is Java "
                    + Runtime.version().feature();
        }
        if (!need.getNamespace().equals(PACKAGE)) {
            return "it needs " + need.getNamespace() + " " + filter + ", which no installed bundle provides";
        }
        String name = find("\\(osgi\\.wiring\\.package=([^)]+)\\)", filter).orElse(filter);
        for (BundleCapability other : offered) {
            if (name.equals(other.getAttributes().get(PACKAGE))) {
                if (other.getDirectives().containsKey("mandatory")) {
                    return "it imports " + name + ", which is internal to Separatrix; use "
                            + String.join(" and ", PUBLISHED) + " alone";
                }
                return "it was built for version " + version.orElse("0") + " of " + name + ", but this Separatrix has "
                        + other.getAttributes().get("version");
            }
        }
        return "it imports the package " + name + ", which no installed bundle provides" + cause(name, offered);
    }

    /** A package of a published bundle is from a later release, unless the whole bundle is gone. */
    private static String cause(String name, List<BundleCapability> offered) {
        for (String bundle : PUBLISHED) {
            if ((name + ".").startsWith(bundle + ".")) {
                boolean there = offered.stream()
                        .anyMatch(other -> String.valueOf(other.getAttributes().get(PACKAGE))
                                .startsWith(bundle));
                return there ? "; it was built for a newer Separatrix" : "; the bundle " + bundle + " is missing";
            }
        }
        return "";
    }

    private static Optional<String> find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
