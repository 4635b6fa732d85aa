/** The constraints that tie resources together, each known by its kind, place and hour. */
@NullMarked
package cems.model.internal.coupling;

import org.jspecify.annotations.NullMarked;
