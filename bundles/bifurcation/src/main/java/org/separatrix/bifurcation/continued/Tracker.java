package org.separatrix.bifurcation.continued;

import org.separatrix.api.Monitor;

/** A point from which one curve can be followed. */
interface Tracker {
    /** A followed curve, which can tell whether it passes through the start of another. */
    interface Followed {
        FollowedCurve followed();

        boolean covers(Tracker other);
    }

    /** The curve through the start, both ways. */
    Followed follow(int threads, Monitor monitor);
}
