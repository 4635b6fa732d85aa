/** The files of a solve's result, written and read back. */
@NullMarked
package cems.study.internal.results;

import org.jspecify.annotations.NullMarked;
