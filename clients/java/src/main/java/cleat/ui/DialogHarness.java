// Written by `npm run generate` from src/automation/methods/table.ts.
package cleat.ui;

import org.openqa.selenium.SearchContext;

/**
 * Drives a {@code <cleat-dialog>}. Where several match, {@code find} takes the one that is open.
 */
public class DialogHarness extends FieldsHarness {
  DialogHarness(Session session) {
    super(session);
  }

  /** For a subclass, which takes over what {@code find} returned. */
  protected DialogHarness(DialogHarness found) {
    super(found.session);
  }

  /** Waits for the first such element under a driver or an element, and until it is ready. */
  public static DialogHarness find(SearchContext within) {
    return new DialogHarness(Session.find(within, "cleat-dialog", null, new HarnessOptions()));
  }

  /** Waits for the element that a CSS selector matches, or the one inside what it matches. */
  public static DialogHarness find(SearchContext within, String selector) {
    return new DialogHarness(Session.find(within, "cleat-dialog", selector, new HarnessOptions()));
  }

  /** Waits for the first such element. The options hold for each later wait too. */
  public static DialogHarness find(SearchContext within, HarnessOptions options) {
    return new DialogHarness(Session.find(within, "cleat-dialog", null, options));
  }

  /** Waits for the element by a CSS selector. The options hold for each later wait too. */
  public static DialogHarness find(SearchContext within, String selector, HarnessOptions options) {
    return new DialogHarness(Session.find(within, "cleat-dialog", selector, options));
  }

  /** Whether it is open. A dialog that has been removed is not. */
  public boolean isOpen() {
    return Boolean.TRUE.equals(session.run("isOpen"));
  }

  /** The heading, or {@code null} if it has none. */
  public String title() {
    return session.run("title");
  }

  /** Clicks Accept. */
  public void accept() {
    session.run("accept");
  }

  /** Clicks Cancel. */
  public void cancel() {
    session.run("cancel");
  }
}
