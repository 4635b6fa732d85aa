/** Runs the estimators over a fleet, and scores the result. */
@NullMarked
package cems.calibrate.internal.fit;

import org.jspecify.annotations.NullMarked;
