/** The home of the storage plant: its MILP rows and its subproblem. */
@NullMarked
package cems.model.internal.storage;

import org.jspecify.annotations.NullMarked;
