/** The tight formulation, with one class for each family of constraints. */
@NullMarked
package cems.model.internal.milp;

import org.jspecify.annotations.NullMarked;
