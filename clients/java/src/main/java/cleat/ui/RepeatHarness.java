package cleat.ui;

import java.util.List;
import org.openqa.selenium.SearchContext;
import org.openqa.selenium.WebElement;

/** Reads a {@code <cleat-repeat>}. */
public final class RepeatHarness extends Harness {
  private RepeatHarness(Session session) {
    super(session);
  }

  /** Waits for the first such element under a driver or an element, and until it is ready. */
  public static RepeatHarness find(SearchContext within) {
    return find(within, null, new HarnessOptions());
  }

  /** Waits for the element that a CSS selector matches, or the one inside what it matches. */
  public static RepeatHarness find(SearchContext within, String selector) {
    return find(within, selector, new HarnessOptions());
  }

  /** Waits for the first such element. The options hold for each later wait too. */
  public static RepeatHarness find(SearchContext within, HarnessOptions options) {
    return find(within, null, options);
  }

  /** Waits for the element by a CSS selector. The options hold for each later wait too. */
  public static RepeatHarness find(SearchContext within, String selector, HarnessOptions options) {
    return new RepeatHarness(Session.find(within, "cleat-repeat", selector, options));
  }

  /** The ids of the items on show, in order. */
  public List<String> ids() {
    return session.run("ids");
  }

  /** An item's first top-level element, by an id that is a string or a number. */
  public WebElement item(Object id) {
    return session.run("item", id);
  }
}
