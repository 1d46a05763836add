// Written by `npm run generate` from src/automation/methods/table.ts.
package cleat.ui;

import java.util.List;
import org.openqa.selenium.SearchContext;
import org.openqa.selenium.WebElement;

/** Reads a {@code <cleat-repeat>}. */
public class RepeatHarness extends Harness {
  RepeatHarness(Session session) {
    super(session);
  }

  /** For a subclass, which takes over what {@code find} returned. */
  protected RepeatHarness(RepeatHarness found) {
    super(found.session);
  }

  /** Waits for the first such element under a driver or an element, and until it is ready. */
  public static RepeatHarness find(SearchContext within) {
    return new RepeatHarness(Session.find(within, "cleat-repeat", null, new HarnessOptions()));
  }

  /** Waits for the element that a CSS selector matches, or the one inside what it matches. */
  public static RepeatHarness find(SearchContext within, String selector) {
    return new RepeatHarness(Session.find(within, "cleat-repeat", selector, new HarnessOptions()));
  }

  /** Waits for the first such element. The options hold for each later wait too. */
  public static RepeatHarness find(SearchContext within, HarnessOptions options) {
    return new RepeatHarness(Session.find(within, "cleat-repeat", null, options));
  }

  /** Waits for the element by a CSS selector. The options hold for each later wait too. */
  public static RepeatHarness find(SearchContext within, String selector, HarnessOptions options) {
    return new RepeatHarness(Session.find(within, "cleat-repeat", selector, options));
  }

  /** The ids of the items on show, in order. */
  public List<String> ids() {
    return session.run("ids");
  }

  /** An item's first top-level element. */
  public WebElement item(Object id) {
    return session.run("item", id);
  }
}
