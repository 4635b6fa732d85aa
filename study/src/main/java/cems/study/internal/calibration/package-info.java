/** The pages of a calibration: the fleet's, and each unit's. */
@NullMarked
package cems.study.internal.calibration;

import org.jspecify.annotations.NullMarked;
