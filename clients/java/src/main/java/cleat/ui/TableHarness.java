// Written by `npm run generate` from src/automation/methods/table.ts.
package cleat.ui;

import java.util.List;
import java.util.Map;
import org.openqa.selenium.SearchContext;

/**
 * Drives a {@code <cleat-table>}, with all of a tree's methods too. It scrolls to any row or
 * column.
 */
public class TableHarness extends TreeHarness {
  TableHarness(Session session) {
    super(session);
  }

  /** For a subclass, which takes over what {@code find} returned. */
  protected TableHarness(TableHarness found) {
    super(found.session);
  }

  /** Waits for the first such element under a driver or an element, and until it is ready. */
  public static TableHarness find(SearchContext within) {
    return new TableHarness(Session.find(within, "cleat-table", null, new HarnessOptions()));
  }

  /** Waits for the element that a CSS selector matches, or the one inside what it matches. */
  public static TableHarness find(SearchContext within, String selector) {
    return new TableHarness(Session.find(within, "cleat-table", selector, new HarnessOptions()));
  }

  /** Waits for the first such element. The options hold for each later wait too. */
  public static TableHarness find(SearchContext within, HarnessOptions options) {
    return new TableHarness(Session.find(within, "cleat-table", null, options));
  }

  /** Waits for the element by a CSS selector. The options hold for each later wait too. */
  public static TableHarness find(SearchContext within, String selector, HarnessOptions options) {
    return new TableHarness(Session.find(within, "cleat-table", selector, options));
  }

  /**
   * Each row's texts by column key, for {@code count} rows (200 by default) starting at {@code
   * from} (0).
   */
  public List<Map<String, String>> rows() {
    return session.run("rows", Map.of());
  }

  /**
   * Each row's texts by column key, for {@code count} rows (200 by default) starting at {@code
   * from} (0).
   */
  public List<Map<String, String>> rows(Map<String, ?> range) {
    return session.run("rows", range);
  }

  /** The keys of the columns on show, in order. */
  public List<String> columns() {
    return session.run("columns");
  }

  /** How many rows are selected, loaded or not. */
  public int selectedCount() {
    return ((Number) session.run("selectedCount")).intValue();
  }

  /** The text of a column's total. */
  public String total(String key) {
    return session.run("total", key);
  }

  /** Replaces a column's filter, or with {@code null} removes it. */
  public void where(String key, Map<String, ?> condition) {
    session.run("where", key, condition);
  }

  /** Shift+clicks a column's heading. */
  public void thenSortBy(String key) {
    session.run("thenSortBy", key);
  }

  /** Ticks the heading's box, if it is not ticked. */
  public void selectAll() {
    session.run("selectAll");
  }

  /** Unticks a column in the list of columns. */
  public void hideColumn(String key) {
    session.run("hideColumn", key);
  }

  /** Ticks a column in the list of columns. */
  public void showColumn(String key) {
    session.run("showColumn", key);
  }

  /** Pins a column at the start, from its menu. */
  public void pinColumn(String key) {
    session.run("pinColumn", key);
  }

  /** Moves a column to a place among those on show, from 0. */
  public void moveColumn(String key, int index) {
    session.run("moveColumn", key, index);
  }

  /** Clicks one cell, Shift+clicks another and copies. Returns the text. */
  public String copy(Object first, Object last) {
    return session.run("copy", first, last);
  }

  /** Clicks a cell and pastes tab-separated text. */
  public void paste(Object id, String key, String text) {
    session.run("paste", id, key, text);
  }

  /** The text of the CSV export, without its byte order mark. */
  public String exportCsv() {
    return session.run("exportCsv");
  }
}
