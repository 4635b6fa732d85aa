/** Joins a run's rows and descriptions with those already stored: which unit they belong to, and which value stands. */
@NullMarked
package cems.ingest.internal.merge;

import org.jspecify.annotations.NullMarked;
