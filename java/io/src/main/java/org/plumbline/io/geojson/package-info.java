/** GeoJSON. */
package org.plumbline.io.geojson;
