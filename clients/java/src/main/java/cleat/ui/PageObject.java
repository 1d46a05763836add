package cleat.ui;

import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;

/**
 * What the generated classes are built on. Each of their methods throws a {@link HarnessError} when
 * it cannot do its job within the timeout.
 */
public abstract class PageObject {
  final Session session;

  PageObject(Session session) {
    this.session = session;
  }

  /** Waits until every Cleat element is ready, and returns the page object of the whole page. */
  public static PageHarness waitUntilReady(WebDriver driver) {
    return waitUntilReady(driver, new HarnessOptions());
  }

  /** Waits for the whole page, as these options say. */
  public static PageHarness waitUntilReady(WebDriver driver, HarnessOptions options) {
    Session session = new Session(driver, options);
    session.run("waitUntilReady");
    return new PageHarness(session);
  }

  /** The element itself. */
  public WebElement host() {
    return session.host();
  }
}
