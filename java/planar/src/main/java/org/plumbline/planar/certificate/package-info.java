/**
 * Builds the certificates that {@link org.plumbline.OverlayCertificates} describes and checks.
 * Nothing here needs trust but {@link Claim}, which puts the question to the checker.
 */
package org.plumbline.planar.certificate;
