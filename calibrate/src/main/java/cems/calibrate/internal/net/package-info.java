/** Net output, by each plant's own ratio of what it sold to what its monitors recorded. */
@NullMarked
package cems.calibrate.internal.net;

import org.jspecify.annotations.NullMarked;
