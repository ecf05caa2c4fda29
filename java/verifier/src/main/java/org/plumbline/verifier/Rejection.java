package org.plumbline.verifier;

/** A check has failed, for the reason in the message. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A rejection whose message is ready to print. */
  public Rejection(String message) {
    super(message);
  }
}
