package org.separatrix.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.separatrix.api.Plugin;

/** A service of some kind, with its id and where it comes from. */
public record Offer<T extends Plugin>(Class<T> kind, String id, T service, Origin origin) {
    /** The first of these offers that has an id. */
    public static <T extends Plugin> Optional<Offer<T>> withId(String id, List<Offer<T>> offers) {
        return offers.stream().filter(offer -> offer.id().equals(id)).findFirst();
    }

    /** Calls the service under the {@linkplain Faults#guard guard} that names it. */
    public <R> R call(Function<T, R> question) {
        return Faults.guard(Kinds.name(kind), this, () -> question.apply(service));
    }

    /** Such as {@code the integrator 'rk4' (edu.ourlab.rk4 1.0.0)}. */
    @Override
    public String toString() {
        return "the " + Kinds.name(kind) + " '" + id + "' (" + origin + ")";
    }
}
