/** A mixed-integer linear program with named rows and columns, free of any solver. */
@NullMarked
package cems.model.internal.lp;

import org.jspecify.annotations.NullMarked;
