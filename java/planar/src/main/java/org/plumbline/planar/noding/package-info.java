/** Rounds an arrangement of segments so that no new crossing arises. */
package org.plumbline.planar.noding;
