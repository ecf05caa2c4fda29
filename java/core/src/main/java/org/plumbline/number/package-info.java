/** Arithmetic behind {@code Interval}, {@code Real} and {@code Determinants}. Not exported. */
package org.plumbline.number;
