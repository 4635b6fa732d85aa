/** Operation on forecasts: a commitment for each day, then a dispatch for each hour. */
@NullMarked
package cems.model.internal.simulate;

import org.jspecify.annotations.NullMarked;
