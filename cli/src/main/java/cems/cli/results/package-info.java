/** The files of a solve's result, written and read back. */
@NullMarked
package cems.cli.results;

import org.jspecify.annotations.NullMarked;
