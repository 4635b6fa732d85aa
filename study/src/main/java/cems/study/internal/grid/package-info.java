/** The folder and the report of a balancing authority's case. */
@NullMarked
package cems.study.internal.grid;

import org.jspecify.annotations.NullMarked;
