/** Pictures of results in the plane. */
package org.plumbline.io.svg;
