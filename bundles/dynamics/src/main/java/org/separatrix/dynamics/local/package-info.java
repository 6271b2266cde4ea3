/** Points that were located numerically and are taken to be critical, as the normal-form calculators are asked about them. */
@NullMarked
package org.separatrix.dynamics.local;

import org.jspecify.annotations.NullMarked;
