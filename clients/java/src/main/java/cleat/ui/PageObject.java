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

  /** Waits until every Cleat element of the page is ready, or waits behind a modal dialog. */
  public static void waitUntilReady(WebDriver driver) {
    waitUntilReady(driver, new HarnessOptions());
  }

  /** Waits for the whole page, as these options say. */
  public static void waitUntilReady(WebDriver driver, HarnessOptions options) {
    new Session(driver, options).run("waitUntilReady");
  }

  /** The element itself. */
  public WebElement host() {
    return session.host();
  }
}
