/** What is true of a model, worked out once from its formulas for every analysis. */
@NullMarked
package org.separatrix.algebra.account;

import org.jspecify.annotations.NullMarked;
