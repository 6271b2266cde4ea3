/** What the unit tests of several modules share. It is not shipped. */
@NullMarked
package org.separatrix.support;

import org.jspecify.annotations.NullMarked;
