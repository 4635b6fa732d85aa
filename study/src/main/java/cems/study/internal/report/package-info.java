/** The HTML reports of the commands. */
@NullMarked
package cems.study.internal.report;

import org.jspecify.annotations.NullMarked;
