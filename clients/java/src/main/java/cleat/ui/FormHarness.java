// Written by `npm run generate` from src/automation/methods/table.ts.
package cleat.ui;

import java.util.Map;
import org.openqa.selenium.SearchContext;

/**
 * Drives a {@code <cleat-form>}. A submit that a check, a guard or the server refuses is no
 * failure: ask {@code errors()}.
 */
public class FormHarness extends FieldsHarness {
  FormHarness(Session session) {
    super(session);
  }

  /** For a subclass, which takes over what {@code find} returned. */
  protected FormHarness(FormHarness found) {
    super(found.session);
  }

  /** Waits for the first such element under a driver or an element, and until it is ready. */
  public static FormHarness find(SearchContext within) {
    return new FormHarness(Session.find(within, "cleat-form", null, new HarnessOptions()));
  }

  /** Waits for the element that a CSS selector matches, or the one inside what it matches. */
  public static FormHarness find(SearchContext within, String selector) {
    return new FormHarness(Session.find(within, "cleat-form", selector, new HarnessOptions()));
  }

  /** Waits for the first such element. The options hold for each later wait too. */
  public static FormHarness find(SearchContext within, HarnessOptions options) {
    return new FormHarness(Session.find(within, "cleat-form", null, options));
  }

  /** Waits for the element by a CSS selector. The options hold for each later wait too. */
  public static FormHarness find(SearchContext within, String selector, HarnessOptions options) {
    return new FormHarness(Session.find(within, "cleat-form", selector, options));
  }

  /**
   * Clicks the first submit button, or the one with this text, value or name. Waits for the save or
   * the next page.
   */
  public void submit() {
    session.run("submit", "");
  }

  /**
   * Clicks the first submit button, or the one with this text, value or name. Waits for the save or
   * the next page.
   */
  public void submit(String button) {
    session.run("submit", button);
  }

  /** The typed values by name. A file is given by its name. */
  public Map<String, Object> values() {
    return session.run("values");
  }

  /** Whether something differs from what the server rendered or last saved. */
  public boolean isDirty() {
    return Boolean.TRUE.equals(session.run("isDirty"));
  }

  /** The text of the status line. */
  public String status() {
    return session.run("status");
  }
}
