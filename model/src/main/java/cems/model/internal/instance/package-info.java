/** A case in the form that the fast methods share: resources, and their plans. */
@NullMarked
package cems.model.internal.instance;

import org.jspecify.annotations.NullMarked;
