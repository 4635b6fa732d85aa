/** Fleets that might have been: units selected, retired, resized and copied. */
@NullMarked
package cems.model.internal.mix;

import org.jspecify.annotations.NullMarked;
