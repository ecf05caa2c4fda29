/** Whether polygons are valid and lines simple, from one sweep of their edges. */
package org.plumbline.planar.validity;
