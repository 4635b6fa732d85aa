/** Raises the Lagrangian bound of a case on one bus by cutting planes and branching: branch, cut and price. */
@NullMarked
package cems.model.internal.branch;

import org.jspecify.annotations.NullMarked;
