/** The byte-level path for EPA's own CSV. It reports no errors: a file with anything unusual goes to the table reader. */
@NullMarked
package cems.ingest.internal.plain;

import org.jspecify.annotations.NullMarked;
