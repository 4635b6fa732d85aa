/** Files and folders that appear whole or not at all, and replace nothing but our own earlier output. */
@NullMarked
package cems.ingest.internal.output;

import org.jspecify.annotations.NullMarked;
