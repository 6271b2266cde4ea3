/** Adapters from the libraries to {@code org.separatrix.api.dynamics}. */
@NullMarked
package org.separatrix.engine.dynamics.internal;

import org.jspecify.annotations.NullMarked;
