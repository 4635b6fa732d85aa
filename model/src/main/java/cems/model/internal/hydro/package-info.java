/** Hydro plants: their rows in a MILP, and their subproblem. */
@NullMarked
package cems.model.internal.hydro;

import org.jspecify.annotations.NullMarked;
