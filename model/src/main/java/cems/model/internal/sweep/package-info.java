/** How a sweep's solves share schedules and bounds, and what they prove of the effects. */
@NullMarked
package cems.model.internal.sweep;

import org.jspecify.annotations.NullMarked;
