package org.separatrix.reader.xpp.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.separatrix.language.ModelLimits;
import org.separatrix.language.Suggestions;

/** The names that a file declares. Case does not count, and a name keeps the spelling of its declaration. */
final class DeclaredNames {
    private static final Set<String> RESERVED = Set.of("t", "pi", "if", "then", "else", "not", "sum", "of", "shift");

    private final Map<String, Entry> declared = new LinkedHashMap<>();
    private final Map<String, Integer> fixedOrder = new HashMap<>();

    private final Map<String, Address> addresses = new HashMap<>();

    /** Where XPPAUT stores a value, which is how {@code shift} counts. */
    private record Address(List<Entry> store, int index) {}

    DeclaredNames(Directives directives) {
        for (List<Entry> kind : List.of(
                directives.equations,
                directives.fixed,
                directives.parameters,
                directives.derived,
                directives.functions)) {
            kind.forEach(this::declare);
        }
        directives.fixed.forEach(entry -> fixedOrder.put(entry.key(), fixedOrder.size()));
        List<Entry> variables = new ArrayList<>(directives.equations);
        variables.addAll(directives.fixed);
        for (List<Entry> store : List.of(variables, directives.parameters)) {
            for (int index = 0; index < store.size(); index++) {
                addresses.put(store.get(index).key(), new Address(store, index));
            }
        }
    }

    private void declare(Entry entry) {
        StatementText name = entry.name();
        if (RESERVED.contains(entry.key())) {
            throw name.fault(name.text() + " is a word of XPPAUT's own; choose another name");
        } else if (name.text().length() > ModelLimits.NAME_LENGTH || declared.size() >= ModelLimits.NAMES) {
            throw name.fault(
                    "the limits are " + ModelLimits.NAMES + " names of " + ModelLimits.NAME_LENGTH + " characters");
        }
        Entry other = declared.put(entry.key(), entry);
        if (other != null) {
            boolean later = name.place(0).line() >= other.name().place(0).line();
            StatementText first = later ? other.name() : name;
            throw (later ? name : other.name())
                    .fault(first.text() + " is already defined on line "
                            + first.place(0).line()
                            + (name.text().equals(other.name().text()) ? "" : "; XPPAUT does not tell case apart"));
        }
    }

    Optional<Entry> find(String name) {
        return Optional.ofNullable(declared.get(Entry.key(name)));
    }

    String hint(String name) {
        return Suggestions.hint(
                name,
                declared.values().stream().map(entry -> entry.name().text()).toList());
    }

    /** Whether both are fixed quantities, and XPPAUT works out the second after the first. */
    boolean comesLater(Entry user, Entry used) {
        Integer position = fixedOrder.get(user.key());
        return position != null
                && declared.get(user.key()) == user
                && fixedOrder.getOrDefault(used.key(), -1) > position;
    }

    /** The quantity that is stored so many places after this one. */
    Optional<Entry> shifted(String name, long places) {
        return Optional.ofNullable(addresses.get(Entry.key(name)))
                .filter(address -> address.index + places >= 0 && address.index + places < address.store.size())
                .map(address -> address.store.get((int) (address.index + places)));
    }
}
