package cleat.ui;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** How a page object waits. It is immutable: each {@code with} method returns a changed copy. */
public final class HarnessOptions {
  private final long timeoutMillis;
  private final Object requests;

  /** Each wait may take 10 seconds, and the page's own requests are not waited for. */
  public HarnessOptions() {
    this(10_000, false);
  }

  private HarnessOptions(long timeoutMillis, Object requests) {
    this.timeoutMillis = timeoutMillis;
    this.requests = requests;
  }

  /**
   * Sets how long each wait may take.
   *
   * @throws IllegalArgumentException if that is less than a millisecond
   */
  public HarnessOptions withTimeout(Duration timeout) {
    long millis = timeout.toMillis();
    if (millis <= 0) {
      throw new IllegalArgumentException(
          "timeout must be a number of milliseconds above 0, not " + millis + ".");
    }
    // A browser's timers have no more than 31 bits.
    return new HarnessOptions(Math.min(millis, Integer.MAX_VALUE), requests);
  }

  /**
   * Waits for the page's own {@code fetch} and {@code XMLHttpRequest} too.
   *
   * @param ignore parts of the URLs not to wait for, such as those of long polls
   */
  public HarnessOptions withRequests(String... ignore) {
    return new HarnessOptions(
        timeoutMillis, ignore.length == 0 ? true : Map.of("ignore", List.of(ignore)));
  }

  long timeoutMillis() {
    return timeoutMillis;
  }

  boolean tracksRequests() {
    return !Boolean.FALSE.equals(requests);
  }

  /** The setting as the agent takes it. */
  Object requests() {
    return requests;
  }
}
