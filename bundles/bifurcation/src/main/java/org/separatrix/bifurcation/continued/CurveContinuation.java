package org.separatrix.bifurcation.continued;

import org.separatrix.api.Monitor;

/** The continuation of one curve from its first point. */
interface CurveContinuation {
    /** A followed curve, which can tell whether it passes through the start of another. */
    interface Followed {
        FollowedCurve followed();

        boolean covers(CurveContinuation other);
    }

    /** The curve through the start, both ways. */
    Followed follow(int threads, Monitor monitor);
}
