/** The command line. Its commands are public; its classes are not an API. */
@NullMarked
package cems.cli;

import org.jspecify.annotations.NullMarked;
