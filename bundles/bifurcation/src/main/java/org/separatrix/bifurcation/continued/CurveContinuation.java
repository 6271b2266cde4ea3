package org.separatrix.bifurcation.continued;

import org.separatrix.api.Monitor;

/** The continuation of one curve from its first point. */
interface CurveContinuation {

    /** The curve through the start, both ways. */
    FollowedCurve follow(int threads, Monitor monitor);
}
