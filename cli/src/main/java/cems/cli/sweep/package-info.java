/** {@code cems sweep}. */
@NullMarked
package cems.cli.sweep;

import org.jspecify.annotations.NullMarked;
