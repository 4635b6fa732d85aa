/** Lagrangian relaxation proves the bound, and heuristics find the schedule. See docs/solver.md. */
@NullMarked
package cems.model.internal.decompose;

import org.jspecify.annotations.NullMarked;
