/** The HTML reports of the commands. */
@NullMarked
package cems.cli.report;

import org.jspecify.annotations.NullMarked;
