/** Solves a backcast, and writes its files and its report. */
@NullMarked
package cems.study.internal.backcast;

import org.jspecify.annotations.NullMarked;
