/** The {@code demo} command: the whole path on synthetic records. */
@NullMarked
package cems.cli.demo;

import org.jspecify.annotations.NullMarked;
