package org.plumbline.planar.certificate;

/** The last arguments of {@link org.plumbline.OverlayCertificates#accepts}. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Certificate(double[] points, int[] sides, int[] labels, int[] paths) {}
