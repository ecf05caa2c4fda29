/** The proved checker of Delaunay triangulations. Not exported. */
package org.plumbline.certificate;
