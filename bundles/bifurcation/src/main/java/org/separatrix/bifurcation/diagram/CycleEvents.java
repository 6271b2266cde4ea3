package org.separatrix.bifurcation.diagram;

import java.util.ArrayList;
import java.util.List;

/**
 * What is found along a branch of cycles and at its ends, in lists that grow.
 *
 * @param leads where other branches meet this one
 */
record CycleEvents(List<Bifurcation> points, List<Unresolved> unresolved, List<BranchSwitch> leads) {
    CycleEvents() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}
