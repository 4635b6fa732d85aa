/** A case in the form that the fast methods share: flat arrays, coupling rows and candidate plans. */
@NullMarked
package cems.model.internal.instance;

import org.jspecify.annotations.NullMarked;
