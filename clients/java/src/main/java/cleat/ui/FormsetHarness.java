// Written by `npm run generate` from src/automation/methods/table.ts.
package cleat.ui;

import java.util.List;
import java.util.Map;
import org.openqa.selenium.SearchContext;
import org.openqa.selenium.WebElement;

/** Drives a {@code <cleat-formset>}. An {@code index} is a position among the live rows, from 0. */
public class FormsetHarness extends Harness {
  FormsetHarness(Session session) {
    super(session);
  }

  /** For a subclass, which takes over what {@code find} returned. */
  protected FormsetHarness(FormsetHarness found) {
    super(found.session);
  }

  /** Waits for the first such element under a driver or an element, and until it is ready. */
  public static FormsetHarness find(SearchContext within) {
    return new FormsetHarness(Session.find(within, "cleat-formset", null, new HarnessOptions()));
  }

  /** Waits for the element that a CSS selector matches, or the one inside what it matches. */
  public static FormsetHarness find(SearchContext within, String selector) {
    return new FormsetHarness(Session.find(within, "cleat-formset", selector, new HarnessOptions()));
  }

  /** Waits for the first such element. The options hold for each later wait too. */
  public static FormsetHarness find(SearchContext within, HarnessOptions options) {
    return new FormsetHarness(Session.find(within, "cleat-formset", null, options));
  }

  /** Waits for the element by a CSS selector. The options hold for each later wait too. */
  public static FormsetHarness find(SearchContext within, String selector, HarnessOptions options) {
    return new FormsetHarness(Session.find(within, "cleat-formset", selector, options));
  }

  /** The rows that are not removed, in order. */
  public List<WebElement> rows() {
    return session.run("rows");
  }

  /** The typed values of each of those rows, by short name. */
  public List<Map<String, Object>> values() {
    return session.run("values");
  }

  /** The text of the status line. */
  public String status() {
    return session.run("status");
  }

  /** Clicks Add, fills the new row by short name, such as {@code qty}, and returns that row. */
  public WebElement add() {
    return session.run("add", Map.of());
  }

  /** Clicks Add, fills the new row by short name, such as {@code qty}, and returns that row. */
  public WebElement add(Map<String, ?> values) {
    return session.run("add", values);
  }

  /** Gives a row's fields their values, by short name. */
  public void fill(int index, Map<String, ?> values) {
    session.run("fill", index, values);
  }

  /** Clicks the row's {@code remove} button. */
  public void remove(int index) {
    session.run("remove", index);
  }

  /** Clicks the row's {@code up} button. */
  public void moveUp(int index) {
    session.run("moveUp", index);
  }

  /** Clicks the row's {@code down} button. */
  public void moveDown(int index) {
    session.run("moveDown", index);
  }

  /** Clicks Undo. */
  public void undo() {
    session.run("undo");
  }
}
