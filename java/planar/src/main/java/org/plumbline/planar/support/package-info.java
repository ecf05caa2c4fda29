/** What planar and mesh need that is no geometry: lists, checks, checksums and progress. */
package org.plumbline.planar.support;
