package cleat.ui;

import java.util.List;

/**
 * A page object's failure: what it sought, what is there instead, and the last lines of the log.
 */
public final class HarnessError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Finding> findings;

  HarnessError(String message) {
    this(message, null, List.of());
  }

  HarnessError(String message, Throwable cause, List<Finding> findings) {
    super(message, cause);
    this.findings = findings;
  }

  /** What {@link Shake} found. It is empty for any other failure. */
  public List<Finding> findings() {
    return findings;
  }
}
