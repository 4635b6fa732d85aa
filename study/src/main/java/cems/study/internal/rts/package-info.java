/** Reads folders in RTS-GMLC's layout. */
@NullMarked
package cems.study.internal.rts;

import org.jspecify.annotations.NullMarked;
