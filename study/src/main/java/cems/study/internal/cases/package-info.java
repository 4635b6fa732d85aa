/** Cases on disk: loose tables, the case folder, and the files of other tools. */
@NullMarked
package cems.study.internal.cases;

import org.jspecify.annotations.NullMarked;
