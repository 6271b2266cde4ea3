/** The model language, and what all readers of model files share: decoding, limits and the checks of names. */
@NullMarked
package org.separatrix.language;

import org.jspecify.annotations.NullMarked;
