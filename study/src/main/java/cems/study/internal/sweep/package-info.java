/** The results of a sweep against the bid: their tables, findings and report. */
@NullMarked
package cems.study.internal.sweep;

import org.jspecify.annotations.NullMarked;
