/** What is shown only to a person at a terminal. */
@NullMarked
package cems.cli.terminal;

import org.jspecify.annotations.NullMarked;
