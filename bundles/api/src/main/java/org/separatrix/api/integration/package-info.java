/** Integrators of initial value problems. */
@Export
@Version("1.1.0")
@NullMarked
package org.separatrix.api.integration;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
