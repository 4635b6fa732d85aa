/** The store's folder and its three tables: how they are laid out, read and replaced. */
@NullMarked
package cems.ingest.internal.store;

import org.jspecify.annotations.NullMarked;
