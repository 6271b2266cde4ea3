package org.separatrix.engine;

import java.util.ArrayList;
import java.util.List;
import org.separatrix.api.Plugin;

/** Engines with a plug-in, and without a framework. */
final class Strangers {
    private static final Origin STRANGER = new Origin("stranger", "1.0.0", false);

    private Strangers() {}

    /** The first service counts as a plug-in's, and the others as Separatrix's own. */
    static Engine engine(Plugin theirs, Plugin... ours) {
        return new Engine(new Registry() {
            @Override
            public <T extends Plugin> List<Offer<T>> offers(Class<T> kind) {
                List<Offer<T>> offers = new ArrayList<>(Engine.of(ours).offers(kind));
                if (kind.isInstance(theirs)) {
                    offers.add(new Offer<>(kind, theirs.id(), kind.cast(theirs), STRANGER));
                }
                return offers;
            }
        });
    }
}
