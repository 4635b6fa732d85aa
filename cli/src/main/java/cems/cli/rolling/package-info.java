/** The flags and the output of a rolling horizon. */
@NullMarked
package cems.cli.rolling;

import org.jspecify.annotations.NullMarked;
