package org.plumbline.verifier.model;

/** The record that the probes make. */
public record Sample(double first, int second, long third) {}
