/** Reads MATPOWER's case files. */
@NullMarked
package cems.study.internal.matpower;

import org.jspecify.annotations.NullMarked;
