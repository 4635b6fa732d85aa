/** Holds each fit against the unit's own records and against its peers, and says why they differ. */
@NullMarked
package cems.calibrate.internal.audit;

import org.jspecify.annotations.NullMarked;
