/** The flags and files that state a case. */
@NullMarked
package cems.cli.cases;

import org.jspecify.annotations.NullMarked;
