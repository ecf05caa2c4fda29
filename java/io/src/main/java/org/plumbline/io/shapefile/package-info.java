/** ESRI's shapefile, also zipped. */
package org.plumbline.io.shapefile;
