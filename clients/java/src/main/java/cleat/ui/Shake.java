package cleat.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.WebDriver;

/**
 * Runs a journey many times, with one request late, doubled, failed, signed out or lost each time.
 * Use it on a test database. It needs Chrome or Edge.
 */
public final class Shake {
  /** Resets the data, opens the page and uses it. */
  @FunctionalInterface
  public interface Journey {
    /** Takes the journey once. */
    void run() throws Exception;
  }

  private Shake() {}

  /** Shakes a journey with the default options. */
  public static ShakeResult run(WebDriver driver, Journey journey) {
    return run(driver, journey, new ShakeOptions());
  }

  /**
   * Shakes a journey, and prints its progress.
   *
   * @throws HarnessError with {@link HarnessError#findings()} if the page goes wrong, or if the
   *     journey cannot be shaken
   */
  public static ShakeResult run(WebDriver driver, Journey journey, ShakeOptions options) {
    Session session = new Session(driver, new HarnessOptions());
    Browser browser = new Browser(driver, null);
    // Before the page is touched, in case the browser cannot do it.
    browser.addPageScript(";").run();
    Map<?, ?> turn = session.run("beginShake", options.settings());
    Throwable cause = null;
    while (turn.get("script") instanceof String script) {
      System.out.println(turn.get("progress"));
      Map<String, Object> report = new HashMap<>(Map.of("memo", turn.get("memo")));
      Runnable undo = browser.addPageScript(Agent.SCRIPT + "\n" + script);
      Throwable error;
      try {
        error = failureOf(journey);
        report.put("log", endRun(session));
      } finally {
        undo.run();
      }
      Throwable stateError =
          failureOf(() -> report.put("state", JsonText.of(options.state().call())));
      report.put("error", error);
      report.put("stateError", stateError);
      cause = error != null ? error : stateError;
      turn = session.run("judgeRun", report);
    }
    if (turn.get("failure") instanceof String message) {
      List<Finding> findings = ((List<?>) turn.get("findings")).stream().map(Finding::of).toList();
      throw new HarnessError(message, findings.isEmpty() ? cause : null, findings);
    }
    System.out.println(turn.get("progress"));
    return ShakeResult.of((Map<?, ?>) turn.get("result"));
  }

  private static String endRun(Session session) {
    try {
      return session.run("endRun");
    } catch (HarnessError closedPrompt) {
      // WebDriver's first command after a prompt that nobody expected only closes it.
      return session.run("endRun");
    }
  }

  private static Throwable failureOf(Journey work) {
    try {
      work.run();
      return null;
    } catch (Exception | AssertionError failure) {
      return failure;
    }
  }
}
