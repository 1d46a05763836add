// Written by `npm run generate` from src/automation/methods/table.ts.
package cleat.ui;

import java.util.List;
import org.openqa.selenium.WebElement;

/** What all page objects share. Each method waits before and after it acts. */
public abstract class Harness extends PageObject {
  Harness(Session session) {
    super(session);
  }

  /** Waits until the element and those in it are ready, or wait behind a modal dialog. */
  public void ready() {
    session.run("ready");
  }

  /** Waits until the element is ready or has gone. Returns whether it is still there. */
  public boolean settle() {
    return Boolean.TRUE.equals(session.run("settle"));
  }

  /** Waits for one of its own parts: a hook, and perhaps a {@code data-} key and value. */
  public WebElement part(List<String> part) {
    return session.run("part", part);
  }

  /** Waits for one of its own parts: a hook, and perhaps a {@code data-} key and value. */
  public WebElement part(String... part) {
    return session.run("part", List.of(part));
  }

  /** The text of the element's error part, or {@code null} if it shows none. */
  public String error() {
    return session.run("error");
  }
}
