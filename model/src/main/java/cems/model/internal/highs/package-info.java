/** The HiGHS solver, called through JNA. */
@NullMarked
package cems.model.internal.highs;

import org.jspecify.annotations.NullMarked;
