/** The home of the thermal unit: its limits and costs, its MILP rows, and its subproblem. */
@NullMarked
package cems.model.internal.thermal;

import org.jspecify.annotations.NullMarked;
