/** The driver of orbits: charts, tolerances, jumps and sliding, over any integrator. */
@NullMarked
package org.separatrix.numerics.flow;

import org.jspecify.annotations.NullMarked;
