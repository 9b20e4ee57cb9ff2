package org.sparehawk.reliability;

/** The input is valid but the question has no answer that can be trusted; the message says why. */
public final class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NoAnswerException(String reason) {
    super(reason);
  }
}
