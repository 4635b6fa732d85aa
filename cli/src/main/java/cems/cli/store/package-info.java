/** The commands that fill and list the store, and the flags with which other commands choose from it. */
@NullMarked
package cems.cli.store;

import org.jspecify.annotations.NullMarked;
