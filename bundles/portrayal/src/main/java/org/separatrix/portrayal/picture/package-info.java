/** The layers of a phase plane's picture. Each is made on its own, and the cheap ones can be redrawn every frame. */
@NullMarked
package org.separatrix.portrayal.picture;

import org.jspecify.annotations.NullMarked;
