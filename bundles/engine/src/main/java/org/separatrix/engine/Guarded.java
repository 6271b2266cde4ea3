package org.separatrix.engine;

import org.separatrix.api.Plugin;

/** What stands before a service, and goes by its id and title. */
interface Guarded extends Plugin {
    /** The service behind it. */
    Offer<?> offer();

    @Override
    default String id() {
        return offer().id();
    }

    @Override
    default String title() {
        return offer().service().title();
    }
}
