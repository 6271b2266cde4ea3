/** The contract tests that every plug-in of a kind must pass. A plug-in's test extends the class for its kind. */
@Export
@Version("1.1.0")
@NullMarked
package org.separatrix.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
