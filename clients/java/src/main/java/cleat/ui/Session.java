package cleat.ui;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.openqa.selenium.SearchContext;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WrapsDriver;
import org.openqa.selenium.WrapsElement;

/** A page object's conversation with the agent, which answers with the next input. */
final class Session {
  private final Browser browser;
  private final Inputs inputs;
  private final HarnessOptions options;
  private String handle;
  private WebElement host;

  Session(SearchContext given, HarnessOptions options) {
    SearchContext within = unwrapped(given);
    WebDriver driver = driverOf(within);
    this.browser = new Browser(driver, within instanceof WebElement element ? element : null);
    this.inputs = new Inputs(driver);
    this.options = options;
    if (options.tracksRequests()) {
      browser.runOnEachPage(Agent.trackingScript(options.requests()));
    }
  }

  /** Waits for an element, and returns the session that drives it. */
  static Session find(SearchContext within, String tag, String selector, HarnessOptions options) {
    Session session = new Session(within, options);
    session.run("find", tag, selector);
    return session;
  }

  WebElement host() {
    return host;
  }

  /** Runs a method of the agent's to its end. The caller names the type that it returns. */
  @SuppressWarnings("unchecked")
  <T> T run(String method, Object... args) {
    String request = firstRequest(method, args);
    boolean hasActed = false;
    Map<?, ?> reply;
    while ((reply = ask(request, method.equals("find"), hasActed)) != null) {
      take(reply);
      request = (String) reply.get("next");
      if (request == null) {
        return (T) reply.get("value");
      }
      if (reply.get("inputs") instanceof List<?> list && !list.isEmpty()) {
        hasActed = true;
        request = perform(list, request);
        // WebDriver would dismiss a prompt at the next script.
        if (browser.openPrompt().isPresent()) {
          break;
        }
      }
    }
    return null;
  }

  /** A field that {@code PageFactory} has filled is a proxy, which looks its element up. */
  private static SearchContext unwrapped(SearchContext within) {
    return within instanceof WrapsElement proxy && !(within instanceof WrapsDriver)
        ? unwrapped(proxy.getWrappedElement())
        : within;
  }

  private static WebDriver driverOf(SearchContext within) {
    if (within instanceof WebDriver driver) {
      return driver;
    }
    if (within instanceof WebElement && within instanceof WrapsDriver element) {
      return element.getWrappedDriver();
    }
    throw new IllegalArgumentException("find() takes a WebDriver or a WebElement first.");
  }

  private String firstRequest(String method, Object[] args) {
    Map<String, Object> request = new HashMap<>();
    request.put("id", UUID.randomUUID().toString());
    request.put("elements", "node");
    request.put("dismissesPrompts", browser.dismissesPrompts());
    request.put("method", method);
    request.put("args", args);
    request.put("timeout", Math.min(options.timeoutMillis(), Reading.LONGEST_WAIT.get()));
    request.put("requests", options.requests());
    if (handle != null) {
      request.put("handle", handle);
    }
    return JsonText.of(request);
  }

  /** Asks until a page answers. Returns {@code null} if this command's input opened a prompt. */
  private Map<?, ?> ask(String request, boolean isFind, boolean hasActed) {
    Instant deadline = null;
    Map<?, ?> reply;
    while ((reply = browser.call(request, isFind)) == null) {
      Optional<String> prompt = browser.openPrompt();
      if (prompt.isPresent() && hasActed) {
        return null;
      }
      if (prompt.isPresent()) {
        throw new HarnessError("A prompt is open: \"" + prompt.get() + "\". Answer it first.");
      }
      if (deadline == null) {
        deadline = Instant.now().plusMillis(options.timeoutMillis());
      } else if (Instant.now().isAfter(deadline)) {
        throw new HarnessError(
            "The page did not answer within "
                + options.timeoutMillis()
                + " ms. It keeps leaving, or the element that was searched has gone.");
      }
    }
    return reply;
  }

  /** Keeps what a reply says about the element, and throws the failure that it reports. */
  private void take(Map<?, ?> reply) {
    if (reply.get("handle") instanceof String latest) {
      handle = latest;
    }
    if (reply.get("host") instanceof WebElement latest) {
      host = latest;
    }
    if (reply.get("failure") instanceof Map<?, ?> failure) {
      String message = (String) failure.get("message");
      throw "argument".equals(failure.get("kind"))
          ? new IllegalArgumentException(message)
          : new HarnessError(message);
    }
  }

  /** Returns the request to send next, which tells the agent if an input failed. */
  private String perform(List<?> list, String next) {
    try {
      list.forEach(input -> inputs.perform((Map<?, ?>) input));
      return next;
    } catch (WebDriverException error) {
      String reason =
          String.valueOf(error.getRawMessage()).lines().findFirst().orElse("No reason.");
      return JsonText.with(next, "inputError", reason);
    }
  }
}
