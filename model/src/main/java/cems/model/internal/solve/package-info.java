/** Runs a method from start to checked result, and explains a case that has none. */
@NullMarked
package cems.model.internal.solve;

import org.jspecify.annotations.NullMarked;
