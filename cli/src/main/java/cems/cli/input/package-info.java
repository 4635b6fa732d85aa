/** Flags that say how to read the user's tables and series. */
@NullMarked
package cems.cli.input;

import org.jspecify.annotations.NullMarked;
