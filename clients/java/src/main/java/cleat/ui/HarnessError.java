package cleat.ui;

/**
 * A page object's failure: what it sought, what is there instead, and the last lines of the log.
 */
public final class HarnessError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  HarnessError(String message) {
    super(message);
  }
}
