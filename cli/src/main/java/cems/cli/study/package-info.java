/** {@code cems sweep}: carries out a sweep or a study's runs, keeps their results and gathers them. */
@NullMarked
package cems.cli.study;

import org.jspecify.annotations.NullMarked;
