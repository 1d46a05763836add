// Written by `npm run generate` from src/automation/methods/table.ts.
package cleat.ui;

import java.util.List;
import java.util.Locale;
import org.openqa.selenium.SearchContext;
import org.openqa.selenium.WebElement;

/**
 * Drives a {@code <cleat-tree>}. It opens and scrolls its way to any row that it is asked about.
 * For a row that is not loaded yet, give a list of its ancestors' ids and then its own.
 */
public class TreeHarness extends Harness {
  TreeHarness(Session session) {
    super(session);
  }

  /** For a subclass, which takes over what {@code find} returned. */
  protected TreeHarness(TreeHarness found) {
    super(found.session);
  }

  /** Waits for the first such element under a driver or an element, and until it is ready. */
  public static TreeHarness find(SearchContext within) {
    return new TreeHarness(Session.find(within, "cleat-tree", null, new HarnessOptions()));
  }

  /** Waits for the element that a CSS selector matches, or the one inside what it matches. */
  public static TreeHarness find(SearchContext within, String selector) {
    return new TreeHarness(Session.find(within, "cleat-tree", selector, new HarnessOptions()));
  }

  /** Waits for the first such element. The options hold for each later wait too. */
  public static TreeHarness find(SearchContext within, HarnessOptions options) {
    return new TreeHarness(Session.find(within, "cleat-tree", null, options));
  }

  /** Waits for the element by a CSS selector. The options hold for each later wait too. */
  public static TreeHarness find(SearchContext within, String selector, HarnessOptions options) {
    return new TreeHarness(Session.find(within, "cleat-tree", selector, options));
  }

  /** A row's element, in view. */
  public WebElement row(Object id) {
    return session.run("row", id);
  }

  /** The ids of the rows in the DOM, in order: all of them up to 200, and above that a window. */
  public List<String> rowIds() {
    return session.run("rowIds");
  }

  /** The labels of the same rows. */
  public List<String> labels() {
    return session.run("labels");
  }

  /** How many rows there are, in the window or out of it. */
  public int rowCount() {
    return ((Number) session.run("rowCount")).intValue();
  }

  /** The whole selection, in view or not, as strings. */
  public List<String> selectedIds() {
    return session.run("selectedIds");
  }

  /** The text of a row's label. */
  public String label(Object id) {
    return session.run("label", id);
  }

  /** The text of a row's cell. */
  public String cell(Object id, String column) {
    return session.run("cell", id, column);
  }

  /** Which row of its folder it is, from 1. */
  public int position(Object id) {
    return ((Number) session.run("position", id)).intValue();
  }

  /** The id of a row's folder, or {@code null} at the top level. */
  public String parentId(Object id) {
    return session.run("parentId", id);
  }

  /** The text of the status line. */
  public String status() {
    return session.run("status");
  }

  /** Makes these rows the selection, by a click and Ctrl+clicks, or by their checkboxes. */
  public void select(Object... ids) {
    session.run("select", ids);
  }

  /** Clicks one row and Shift+clicks another. */
  public void selectRange(Object fromId, Object toId) {
    session.run("selectRange", fromId, toId);
  }

  /** Opens a folder, if it is not open, and waits for its children. */
  public void expand(Object id) {
    session.run("expand", id);
  }

  /** Closes a folder, if it is open. */
  public void collapse(Object id) {
    session.run("collapse", id);
  }

  /** Ticks a row's box, if it is not ticked. */
  public void check(Object id) {
    session.run("check", id);
  }

  /** Clears a row's box, if it is ticked or mixed. */
  public void uncheck(Object id) {
    session.run("uncheck", id);
  }

  /** Replaces the text of the search box. */
  public void filter(String text) {
    session.run("filter", text);
  }

  /** Clicks a column's heading. */
  public void sortBy(String column) {
    session.run("sortBy", column);
  }

  /** Presses Enter on a row. */
  public void activate(Object id) {
    session.run("activate", id);
  }

  /** Presses F2 on a row, types the label and presses Enter. */
  public void rename(Object id, String label) {
    session.run("rename", id, label);
  }

  /** Creates a row in a folder, or with {@code null} at the top level, by typing its label. */
  public void create(Object parent, String label) {
    session.run("create", parent, label);
  }

  /** Opens a cell's editor, gives it the value and presses Enter. */
  public void editCell(Object id, String column, Object value) {
    session.run("editCell", id, column, value);
  }

  /**
   * Runs one of the tree's {@code actions} on the selection, or a built-in one such as {@code cut}.
   */
  public void runAction(String id) {
    session.run("runAction", id);
  }

  /**
   * Drags a row, with the selection if it is part of that, to another row. By default it drops into
   * that row.
   */
  public void drag(Object id, Object target) {
    session.run("drag", id, target, "into");
  }

  /**
   * Drags a row, with the selection if it is part of that, to another row. By default it drops into
   * that row.
   */
  public void drag(Object id, Object target, String where) {
    session.run("drag", id, target, where);
  }

  /**
   * Drags a row, with the selection if it is part of that, to another row. By default it drops into
   * that row.
   */
  public void drag(Object id, Object target, DropPosition where) {
    session.run("drag", id, target, where.name().toLowerCase(Locale.ROOT));
  }

  /** Clicks Remove. */
  public void removeSelected() {
    session.run("removeSelected");
  }

  /** Clicks Undo. */
  public void undo() {
    session.run("undo");
  }

  /** Clicks Redo. */
  public void redo() {
    session.run("redo");
  }

  /** Clicks the first Try again, of a load or of an edit that was not saved. */
  public void retry() {
    session.run("retry");
  }

  /** Clicks Discard, for the first edit that was not saved. */
  public void discard() {
    session.run("discard");
  }

  /** Clicks Keep mine, for the first conflict. */
  public void keepMine() {
    session.run("keepMine");
  }

  /** Clicks Use theirs, for the first conflict. */
  public void useTheirs() {
    session.run("useTheirs");
  }
}
