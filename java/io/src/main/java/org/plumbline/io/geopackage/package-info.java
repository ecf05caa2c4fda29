/** The features of a GeoPackage. */
package org.plumbline.io.geopackage;
