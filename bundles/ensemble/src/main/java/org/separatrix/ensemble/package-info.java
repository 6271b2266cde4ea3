/** Many trajectories of one model: what is asked, who computes it, and the file that the rows go to. */
@NullMarked
package org.separatrix.ensemble;

import org.jspecify.annotations.NullMarked;
