/** Models as formulas, and the services that offer, read and write them. */
@Export
@Version("1.1.0")
@NullMarked
package org.separatrix.api.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
