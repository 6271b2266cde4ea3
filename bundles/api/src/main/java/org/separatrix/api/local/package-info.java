/** The neighbourhood of an equilibrium: classifiers and normal-form calculators. */
@Export
@Version("1.1.0")
@NullMarked
package org.separatrix.api.local;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
