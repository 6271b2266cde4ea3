/** The services' common ground: identity, progress, cancellation and the two kinds of failure. */
@Export
@Version("1.1.0")
@NullMarked
package org.separatrix.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
