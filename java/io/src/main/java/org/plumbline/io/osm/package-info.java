/** The polygon filter files of Osmosis. */
package org.plumbline.io.osm;
