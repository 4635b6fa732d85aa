/** What reports are made of: offline pages of text, tables and charts, in which every string stays text. */
@NullMarked
package cems.cli.report.page;

import org.jspecify.annotations.NullMarked;
