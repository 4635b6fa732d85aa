/** The commands solve and check. */
@NullMarked
package cems.cli.solve;

import org.jspecify.annotations.NullMarked;
