/** How a sweep's solves share schedules and bounds. */
@NullMarked
package cems.model.internal.sweep;

import org.jspecify.annotations.NullMarked;
