/** Why a portrait has no cycle. */
@NullMarked
package org.separatrix.analysis.portrait.internal.cycles;

import org.jspecify.annotations.NullMarked;
