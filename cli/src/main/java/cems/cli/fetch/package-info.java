/** The {@code fetch} command. */
@NullMarked
package cems.cli.fetch;

import org.jspecify.annotations.NullMarked;
