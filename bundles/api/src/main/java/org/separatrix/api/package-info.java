/** The services' common ground: identity, progress, cancellation, the two kinds of failure, and rounding for display. */
@Export
@Version("1.1.0")
@NullMarked
package org.separatrix.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
