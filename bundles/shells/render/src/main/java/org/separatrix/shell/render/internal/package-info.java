/** The stored form of a result, its exporter, and the command that renders it. */
@NullMarked
package org.separatrix.shell.render.internal;

import org.jspecify.annotations.NullMarked;
