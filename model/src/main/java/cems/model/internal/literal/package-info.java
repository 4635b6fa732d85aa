/** The paper's equations one for one, so that a reader can hold the code against the page. */
@NullMarked
package cems.model.internal.literal;

import org.jspecify.annotations.NullMarked;
