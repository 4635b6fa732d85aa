/** What reports are made of: offline pages of text, tables and charts, in which every string stays text. */
@NullMarked
package cems.study.internal.page;

import org.jspecify.annotations.NullMarked;
