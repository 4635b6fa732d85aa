/** The {@code calibrate} command and what it prints. */
@NullMarked
package cems.cli.calibrate;

import org.jspecify.annotations.NullMarked;
