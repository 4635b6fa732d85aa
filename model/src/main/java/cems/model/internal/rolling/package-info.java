/** What passes from one window of a rolling horizon to the next. */
@NullMarked
package cems.model.internal.rolling;

import org.jspecify.annotations.NullMarked;
