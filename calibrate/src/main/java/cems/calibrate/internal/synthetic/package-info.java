/** Synthetic monitor records from known parameters, for the demo and the tests. */
@NullMarked
package cems.calibrate.internal.synthetic;

import org.jspecify.annotations.NullMarked;
