// Written by `npm run generate` from src/automation/methods/table.ts.
package cleat.ui;

import org.openqa.selenium.SearchContext;

/** Drives a {@code <cleat-tree-select>}. It opens the list and finds its way to any item. */
public class TreeSelectHarness extends Harness {
  TreeSelectHarness(Session session) {
    super(session);
  }

  /** For a subclass, which takes over what {@code find} returned. */
  protected TreeSelectHarness(TreeSelectHarness found) {
    super(found.session);
  }

  /** Waits for the first such element under a driver or an element, and until it is ready. */
  public static TreeSelectHarness find(SearchContext within) {
    return new TreeSelectHarness(Session.find(within, "cleat-tree-select", null, new HarnessOptions()));
  }

  /** Waits for the element that a CSS selector matches, or the one inside what it matches. */
  public static TreeSelectHarness find(SearchContext within, String selector) {
    return new TreeSelectHarness(Session.find(within, "cleat-tree-select", selector, new HarnessOptions()));
  }

  /** Waits for the first such element. The options hold for each later wait too. */
  public static TreeSelectHarness find(SearchContext within, HarnessOptions options) {
    return new TreeSelectHarness(Session.find(within, "cleat-tree-select", null, options));
  }

  /** Waits for the element by a CSS selector. The options hold for each later wait too. */
  public static TreeSelectHarness find(SearchContext within, String selector, HarnessOptions options) {
    return new TreeSelectHarness(Session.find(within, "cleat-tree-select", selector, options));
  }

  /** The chosen id, or an empty string. With {@code multiple}, the list of ids. */
  public Object value() {
    return session.run("value");
  }

  /** Makes these items the value, by clicks in the list, and closes it. */
  public void choose(Object... ids) {
    session.run("choose", ids);
  }

  /** Types a search, and leaves the list open on its matches. */
  public void search(String text) {
    session.run("search", text);
  }

  /** Clicks Clear, if anything is chosen. */
  public void clear() {
    session.run("clear");
  }
}
