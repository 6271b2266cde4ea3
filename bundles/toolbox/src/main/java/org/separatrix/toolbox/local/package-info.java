/**
 * What classifiers and normal-form calculators share: the Taylor series of the rates at an equilibrium, the count of its
 * critical eigenvalues, limits of work, and notation.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.separatrix.toolbox.local;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
