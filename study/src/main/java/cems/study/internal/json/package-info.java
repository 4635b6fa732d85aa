/** JSON in and out, on Jackson's streaming layer, which loads quickly. */
@NullMarked
package cems.study.internal.json;

import org.jspecify.annotations.NullMarked;
