/** A unit's history becomes its parameters. */
@NullMarked
package cems.calibrate;

import org.jspecify.annotations.NullMarked;
