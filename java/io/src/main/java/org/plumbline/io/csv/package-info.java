/** CSV with a column of geometries. */
package org.plumbline.io.csv;
