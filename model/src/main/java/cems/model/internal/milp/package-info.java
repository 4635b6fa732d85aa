/** The tight formulation, put together from each resource's rows. */
@NullMarked
package cems.model.internal.milp;

import org.jspecify.annotations.NullMarked;
