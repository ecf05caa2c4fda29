package org.plumbline.planar.certificate;

import org.plumbline.OverlayCertificates;

/** Operands and what is done with them: the first arguments of the checker. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Claim(
    double[] xy,
    int[] ringStarts,
    int[] polygonStarts,
    int firstOfB,
    int operation,
    int rule,
    double reach) {
  /** Whether the proved checker accepts some rings as the result. */
  public boolean isMetBy(double[] resultXy, int[] resultStarts, Certificate certificate) {
    return OverlayCertificates.accepts(
        xy,
        ringStarts,
        polygonStarts,
        firstOfB,
        operation,
        rule,
        reach,
        resultXy,
        resultStarts,
        certificate.points(),
        certificate.sides(),
        certificate.labels(),
        certificate.paths());
  }
}
