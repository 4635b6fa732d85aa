/** The tight model as a file for other solvers. */
@NullMarked
package cems.model.internal.mps;

import org.jspecify.annotations.NullMarked;
