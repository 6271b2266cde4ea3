/** Planar polynomial fields at infinity, on Poincaré's sphere. */
@NullMarked
package org.separatrix.analysis.portrait.internal.infinity;

import org.jspecify.annotations.NullMarked;
