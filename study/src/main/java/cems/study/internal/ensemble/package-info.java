/** Draws the uncertain inputs of a case, and sums up what a sweep finds over many draws. */
@NullMarked
package cems.study.internal.ensemble;

import org.jspecify.annotations.NullMarked;
