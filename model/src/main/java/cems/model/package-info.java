/** Unit commitment: a case goes in, and a checked schedule with a proven bound comes out. */
@NullMarked
package cems.model;

import org.jspecify.annotations.NullMarked;
