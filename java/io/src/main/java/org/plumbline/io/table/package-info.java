/** Reads rows of numbers, as people and spreadsheets save them. */
package org.plumbline.io.table;
