/** A balancing authority as a case: its fleet, fuel prices and demand, and where each came from. */
@NullMarked
package cems.calibrate.internal.grid;

import org.jspecify.annotations.NullMarked;
