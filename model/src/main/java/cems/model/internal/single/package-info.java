/** One unit's or storage plant's exact best answer to prices. */
@NullMarked
package cems.model.internal.single;

import org.jspecify.annotations.NullMarked;
