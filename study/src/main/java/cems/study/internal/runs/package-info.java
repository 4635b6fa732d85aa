/** Carries out a sweep or the runs of a study, keeps their results and gathers them. */
@NullMarked
package cems.study.internal.runs;

import org.jspecify.annotations.NullMarked;
