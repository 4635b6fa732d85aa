/** Decomposition: prices prove the bound, and a dive and small MILPs find the schedule. See docs/solver.md. */
@NullMarked
package cems.model.internal.decompose;

import org.jspecify.annotations.NullMarked;
