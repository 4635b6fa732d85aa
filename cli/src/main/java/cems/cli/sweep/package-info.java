/** {@code cems sweep}: the command, and its results as tables and sentences. */
@NullMarked
package cems.cli.sweep;

import org.jspecify.annotations.NullMarked;
