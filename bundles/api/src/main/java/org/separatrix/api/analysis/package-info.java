/** Analyses, their declared options, their results, and the exporters of results. */
@Export
@Version("1.1.0")
@NullMarked
package org.separatrix.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
