/** The columns of fleet.csv, and how a row becomes a unit and back. */
@NullMarked
package cems.calibrate.internal.fleet;

import org.jspecify.annotations.NullMarked;
