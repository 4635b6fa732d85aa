/** A unit's records, and what it was doing in each hour. */
@NullMarked
package cems.calibrate.internal.hours;

import org.jspecify.annotations.NullMarked;
