/** {@code cems backcast}: its flags, files and report. */
@NullMarked
package cems.cli.backcast;

import org.jspecify.annotations.NullMarked;
