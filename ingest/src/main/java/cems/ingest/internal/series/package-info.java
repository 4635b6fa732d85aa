/** Load, wind and other hourly series, brought to hour-beginning local standard time. */
@NullMarked
package cems.ingest.internal.series;

import org.jspecify.annotations.NullMarked;
