/** Cases and results on disk, other tools' formats, studies and reports. */
@NullMarked
package cems.study;

import org.jspecify.annotations.NullMarked;
