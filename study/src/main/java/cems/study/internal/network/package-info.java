/** A case's network in our own files, and what every reader of a network shares. */
@NullMarked
package cems.study.internal.network;

import org.jspecify.annotations.NullMarked;
