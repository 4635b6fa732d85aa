/** One estimator for each family of parameters. */
@NullMarked
package cems.calibrate.internal.estimate;

import org.jspecify.annotations.NullMarked;
