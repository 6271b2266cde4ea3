/** Numbers that are as exact as their origin allows, with matrices and polynomials over them. */
@Export
@Version("1.0.0")
@NullMarked
package org.separatrix.toolbox.scalar;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
