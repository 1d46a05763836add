// Written by `npm run generate` from src/automation/methods/table.ts.
package cleat.ui;

import java.util.List;
import java.util.Map;
import org.openqa.selenium.SearchContext;

/**
 * Drives a {@code <cleat-wizard>}. A move that a check or a guard stops is no failure: ask {@code
 * errors()}.
 */
public class WizardHarness extends FieldsHarness {
  WizardHarness(Session session) {
    super(session);
  }

  /** For a subclass, which takes over what {@code find} returned. */
  protected WizardHarness(WizardHarness found) {
    super(found.session);
  }

  /** Waits for the first such element under a driver or an element, and until it is ready. */
  public static WizardHarness find(SearchContext within) {
    return new WizardHarness(Session.find(within, "cleat-wizard", null, new HarnessOptions()));
  }

  /** Waits for the element that a CSS selector matches, or the one inside what it matches. */
  public static WizardHarness find(SearchContext within, String selector) {
    return new WizardHarness(Session.find(within, "cleat-wizard", selector, new HarnessOptions()));
  }

  /** Waits for the first such element. The options hold for each later wait too. */
  public static WizardHarness find(SearchContext within, HarnessOptions options) {
    return new WizardHarness(Session.find(within, "cleat-wizard", null, options));
  }

  /** Waits for the element by a CSS selector. The options hold for each later wait too. */
  public static WizardHarness find(SearchContext within, String selector, HarnessOptions options) {
    return new WizardHarness(Session.find(within, "cleat-wizard", selector, options));
  }

  /** The name of the current page. */
  public String page() {
    return session.run("page");
  }

  /** The names of the pages in the list of steps. */
  public List<String> steps() {
    return session.run("steps");
  }

  /** Whether the forward button is Finish. */
  public boolean isLast() {
    return Boolean.TRUE.equals(session.run("isLast"));
  }

  /** Clicks Next. */
  public void next() {
    session.run("next");
  }

  /** Clicks Back. */
  public void back() {
    session.run("back");
  }

  /** Clicks a page's step. */
  public void goTo(String name) {
    session.run("goTo", name);
  }

  /** Clicks Finish. If that submits a form, it waits for the next page. */
  public void finish() {
    session.run("finish");
  }

  /** Clicks Cancel. */
  public void cancel() {
    session.run("cancel");
  }

  /**
   * Walks every route with made-up answers, and never presses Finish. Fails where a route is
   * broken.
   */
  public Exploration explore() {
    return Exploration.of(session.run("explore", Map.of("answers", Map.of())));
  }

  /**
   * Walks every route with made-up answers, and never presses Finish. Fails where a route is
   * broken.
   */
  public Exploration explore(Map<String, ?> answers) {
    return Exploration.of(session.run("explore", Map.of("answers", answers)));
  }
}
