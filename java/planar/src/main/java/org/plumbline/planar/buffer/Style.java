package org.plumbline.planar.buffer;

import org.plumbline.planar.Buffer.Cap;
import org.plumbline.planar.Buffer.Join;

/** What a caller has chosen. */
public record Style(Compass compass, Join join, double mitreLimit, Cap cap, boolean isOneSided) {}
