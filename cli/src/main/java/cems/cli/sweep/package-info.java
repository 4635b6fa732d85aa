/** A sweep's flags, and its results as tables and sentences. */
@NullMarked
package cems.cli.sweep;

import org.jspecify.annotations.NullMarked;
