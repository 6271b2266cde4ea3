/** Numbers that are as exact as their origin allows, with matrices and polynomials over them. */
@NullMarked
package org.separatrix.toolbox.scalar;

import org.jspecify.annotations.NullMarked;
