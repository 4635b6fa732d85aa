/** {@code cems case}. */
@NullMarked
package cems.cli.grid;

import org.jspecify.annotations.NullMarked;
