/** The portrait of a model: its cycles, its outcomes, their reading in plain language, and its pictures. */
@NullMarked
package org.separatrix.portrayal;

import org.jspecify.annotations.NullMarked;
