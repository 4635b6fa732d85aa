/** The checker's rules, one class each. They share no code with any formulation. */
@NullMarked
package cems.model.internal.check;

import org.jspecify.annotations.NullMarked;
