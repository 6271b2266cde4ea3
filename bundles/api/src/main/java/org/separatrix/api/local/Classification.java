package org.separatrix.api.local;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A classifier's verdict, with its evidence. Immutable. */
public final class Classification {
    private final String type;
    private final String reason;
    private final Map<String, Object> details;
    private final Optional<NormalForm> form;

    private Classification(String type, String reason, Map<String, Object> details, Optional<NormalForm> form) {
        this.form = form;
        this.type = type;
        this.reason = reason;
        this.details = Collections.unmodifiableMap(details);
    }

    /** A verdict such as {@code stable-focus}, and one sentence on why. */
    public static Classification of(String type, String reason) {
        return new Classification(type, reason, Map.of(), Optional.empty());
    }

    /** A copy with one more field for the equilibrium's JSON, of a type that a result's data may hold. */
    public Classification with(String key, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(details);
        more.put(key, value);
        return new Classification(type, reason, more, form);
    }

    /** A copy with the normal form whose leading term decided the type. */
    public Classification with(NormalForm decisive) {
        return new Classification(type, reason, details, Optional.of(decisive));
    }

    /** The type. One that attracts all points near it begins with {@code stable-}. */
    public String type() {
        return type;
    }

    /** Why the type is this one, or why none could be given. */
    public String reason() {
        return reason;
    }

    /** Further findings, by their names in JSON. */
    public Map<String, Object> details() {
        return details;
    }

    /** The normal form whose leading term decided the type, if one did. */
    public Optional<NormalForm> form() {
        return form;
    }
}
