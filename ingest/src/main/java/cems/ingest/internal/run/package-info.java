/** One run of ingest from beginning to end: find the files, read them, merge them into the store, and give account. */
@NullMarked
package cems.ingest.internal.run;

import org.jspecify.annotations.NullMarked;
