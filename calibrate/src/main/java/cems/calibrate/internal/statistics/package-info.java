/** Robust statistics that know nothing of power plants. */
@NullMarked
package cems.calibrate.internal.statistics;

import org.jspecify.annotations.NullMarked;
