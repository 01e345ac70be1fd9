/** Answers that are entered by tapping or by keyboard. */
package org.inkstave.course.internal.entry;
