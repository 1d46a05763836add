// Written by `npm run generate` from src/automation/methods/table.ts.
package cleat.ui;

import org.openqa.selenium.SearchContext;

/**
 * Checks what is outside Cleat's elements. Each check waits until it holds. In a text or a path,
 * {@code *} stands for anything, and {@code {id}}, {@code {code}}, {@code {date}}, {@code {time}}
 * and {@code {duration}} each for one of that kind.
 */
public class PageHarness extends Harness {
  PageHarness(Session session) {
    super(session);
  }

  /** For a subclass, which takes over what {@code find} returned. */
  protected PageHarness(PageHarness found) {
    super(found.session);
  }

  /** Waits for the first such element under a driver or an element, and until it is ready. */
  public static PageHarness find(SearchContext within) {
    return new PageHarness(Session.find(within, "html", null, new HarnessOptions()));
  }

  /** Waits for the element that a CSS selector matches, or the one inside what it matches. */
  public static PageHarness find(SearchContext within, String selector) {
    return new PageHarness(Session.find(within, "html", selector, new HarnessOptions()));
  }

  /** Waits for the first such element. The options hold for each later wait too. */
  public static PageHarness find(SearchContext within, HarnessOptions options) {
    return new PageHarness(Session.find(within, "html", null, options));
  }

  /** Waits for the element by a CSS selector. The options hold for each later wait too. */
  public static PageHarness find(SearchContext within, String selector, HarnessOptions options) {
    return new PageHarness(Session.find(within, "html", selector, options));
  }

  /** Expects a visible element to have this text, or a field this value. */
  public void expectText(String selector, String text) {
    session.run("expectText", selector, text);
  }

  /** Expects no visible element to have just this text. */
  public void expectNoText(String text) {
    session.run("expectNoText", text);
  }

  /** Expects an element to be visible. */
  public void expectShown(String selector) {
    session.run("expectShown", selector);
  }

  /** Expects this many visible elements. */
  public void expectCount(String selector, int count) {
    session.run("expectCount", selector, count);
  }

  /**
   * Expects such a request to have been answered so, since it was last expected. It needs {@code
   * requests}.
   */
  public void expectWrite(String method, String path, int status) {
    session.run("expectWrite", method, path, status);
  }

  /** Expects this page to have loaded with this status, since the last call of this page object. */
  public void expectLoad(String path, int status) {
    session.run("expectLoad", path, status);
  }

  /** Keeps the recorder's panel off this page. */
  public void hideRecorder() {
    session.run("hideRecorder");
  }
}
