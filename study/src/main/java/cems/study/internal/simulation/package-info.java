/** A simulation's forecast as settings state it, and its result files and report. */
@NullMarked
package cems.study.internal.simulation;

import org.jspecify.annotations.NullMarked;
