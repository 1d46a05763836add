// Written by `npm run generate` from src/automation/methods/table.ts.
package cleat.ui;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.openqa.selenium.support.ui.ExpectedCondition;

/** Conditions on page objects, for Selenium's {@code WebDriverWait}. */
public final class Conditions {
  private Conditions() {}

  /** Waits until {@code error()} is as expected. */
  public static ExpectedCondition<Boolean> hasError(Harness on, String expected) {
    return new Reading("error", () -> on.error(), expected);
  }

  /** Waits until {@code error()} is as expected. */
  public static ExpectedCondition<Boolean> hasError(Harness on, Pattern expected) {
    return new Reading("error", () -> on.error(), expected);
  }

  /** Waits until {@code errors()} is as expected. */
  public static ExpectedCondition<Boolean> hasErrors(FieldsHarness on, List<String> expected) {
    return new Reading("errors", () -> on.errors(), expected);
  }

  /** Waits until {@code fieldErrors()} is as expected. */
  public static ExpectedCondition<Boolean> hasFieldErrors(
      FieldsHarness on, Map<String, String> expected) {
    return new Reading("fieldErrors", () -> on.fieldErrors(), expected);
  }

  /** Waits until {@code invalidFields()} is as expected. */
  public static ExpectedCondition<Boolean> hasInvalidFields(
      FieldsHarness on, List<String> expected) {
    return new Reading("invalidFields", () -> on.invalidFields(), expected);
  }

  /** Waits until {@code values()} is as expected. */
  public static ExpectedCondition<Boolean> hasAnswers(
      FormHarness on, Map<String, Object> expected) {
    return new Reading("values", () -> on.values(), expected);
  }

  /** Waits until {@code isDirty()} is true. */
  public static ExpectedCondition<Boolean> isDirty(FormHarness on) {
    return new Reading("isDirty", () -> on.isDirty(), true);
  }

  /** Waits until {@code status()} is as expected. */
  public static ExpectedCondition<Boolean> hasStatus(FormHarness on, String expected) {
    return new Reading("status", () -> on.status(), expected);
  }

  /** Waits until {@code status()} is as expected. */
  public static ExpectedCondition<Boolean> hasStatus(FormHarness on, Pattern expected) {
    return new Reading("status", () -> on.status(), expected);
  }

  /** Waits until {@code status()} is as expected. */
  public static ExpectedCondition<Boolean> hasStatus(TreeHarness on, String expected) {
    return new Reading("status", () -> on.status(), expected);
  }

  /** Waits until {@code status()} is as expected. */
  public static ExpectedCondition<Boolean> hasStatus(TreeHarness on, Pattern expected) {
    return new Reading("status", () -> on.status(), expected);
  }

  /** Waits until {@code status()} is as expected. */
  public static ExpectedCondition<Boolean> hasStatus(FormsetHarness on, String expected) {
    return new Reading("status", () -> on.status(), expected);
  }

  /** Waits until {@code status()} is as expected. */
  public static ExpectedCondition<Boolean> hasStatus(FormsetHarness on, Pattern expected) {
    return new Reading("status", () -> on.status(), expected);
  }

  /** Waits until {@code page()} is as expected. */
  public static ExpectedCondition<Boolean> isOnPage(WizardHarness on, String expected) {
    return new Reading("page", () -> on.page(), expected);
  }

  /** Waits until {@code page()} is as expected. */
  public static ExpectedCondition<Boolean> isOnPage(WizardHarness on, Pattern expected) {
    return new Reading("page", () -> on.page(), expected);
  }

  /** Waits until {@code steps()} is as expected. */
  public static ExpectedCondition<Boolean> hasSteps(WizardHarness on, List<String> expected) {
    return new Reading("steps", () -> on.steps(), expected);
  }

  /** Waits until {@code isLast()} is true. */
  public static ExpectedCondition<Boolean> isOnLastPage(WizardHarness on) {
    return new Reading("isLast", () -> on.isLast(), true);
  }

  /** Waits until {@code isOpen()} is true. */
  public static ExpectedCondition<Boolean> isOpen(DialogHarness on) {
    return new Reading("isOpen", () -> on.isOpen(), true);
  }

  /** Waits until {@code title()} is as expected. */
  public static ExpectedCondition<Boolean> hasHeading(DialogHarness on, String expected) {
    return new Reading("title", () -> on.title(), expected);
  }

  /** Waits until {@code title()} is as expected. */
  public static ExpectedCondition<Boolean> hasHeading(DialogHarness on, Pattern expected) {
    return new Reading("title", () -> on.title(), expected);
  }

  /** Waits until {@code rowIds()} is as expected. */
  public static ExpectedCondition<Boolean> hasRows(TreeHarness on, List<String> expected) {
    return new Reading("rowIds", () -> on.rowIds(), expected);
  }

  /** Waits until {@code labels()} is as expected. */
  public static ExpectedCondition<Boolean> hasLabels(TreeHarness on, List<String> expected) {
    return new Reading("labels", () -> on.labels(), expected);
  }

  /** Waits until {@code rowCount()} is as expected. */
  public static ExpectedCondition<Boolean> hasRowCount(TreeHarness on, int expected) {
    return new Reading("rowCount", () -> on.rowCount(), expected);
  }

  /** Waits until {@code selectedIds()} is as expected. */
  public static ExpectedCondition<Boolean> hasSelectedIds(TreeHarness on, List<String> expected) {
    return new Reading("selectedIds", () -> on.selectedIds(), expected);
  }

  /** Waits until {@code label()} is as expected. */
  public static ExpectedCondition<Boolean> hasLabel(TreeHarness on, Object id, String expected) {
    return new Reading("label", () -> on.label(id), expected);
  }

  /** Waits until {@code label()} is as expected. */
  public static ExpectedCondition<Boolean> hasLabel(TreeHarness on, Object id, Pattern expected) {
    return new Reading("label", () -> on.label(id), expected);
  }

  /** Waits until {@code cell()} is as expected. */
  public static ExpectedCondition<Boolean> hasCell(
      TreeHarness on, Object id, String column, String expected) {
    return new Reading("cell", () -> on.cell(id, column), expected);
  }

  /** Waits until {@code cell()} is as expected. */
  public static ExpectedCondition<Boolean> hasCell(
      TreeHarness on, Object id, String column, Pattern expected) {
    return new Reading("cell", () -> on.cell(id, column), expected);
  }

  /** Waits until {@code position()} is as expected. */
  public static ExpectedCondition<Boolean> hasPosition(TreeHarness on, Object id, int expected) {
    return new Reading("position", () -> on.position(id), expected);
  }

  /** Waits until {@code parentId()} is as expected. */
  public static ExpectedCondition<Boolean> hasParentId(TreeHarness on, Object id, String expected) {
    return new Reading("parentId", () -> on.parentId(id), expected);
  }

  /** Waits until {@code parentId()} is as expected. */
  public static ExpectedCondition<Boolean> hasParentId(
      TreeHarness on, Object id, Pattern expected) {
    return new Reading("parentId", () -> on.parentId(id), expected);
  }

  /** Waits until {@code rows()} is as expected. */
  public static ExpectedCondition<Boolean> hasRowTexts(
      TableHarness on, Map<String, ?> range, List<Map<String, String>> expected) {
    return new Reading("rows", () -> on.rows(range), expected);
  }

  /** Waits until {@code columns()} is as expected. */
  public static ExpectedCondition<Boolean> hasColumns(TableHarness on, List<String> expected) {
    return new Reading("columns", () -> on.columns(), expected);
  }

  /** Waits until {@code selectedCount()} is as expected. */
  public static ExpectedCondition<Boolean> hasSelectedCount(TableHarness on, int expected) {
    return new Reading("selectedCount", () -> on.selectedCount(), expected);
  }

  /** Waits until {@code total()} is as expected. */
  public static ExpectedCondition<Boolean> hasTotal(TableHarness on, String key, String expected) {
    return new Reading("total", () -> on.total(key), expected);
  }

  /** Waits until {@code total()} is as expected. */
  public static ExpectedCondition<Boolean> hasTotal(TableHarness on, String key, Pattern expected) {
    return new Reading("total", () -> on.total(key), expected);
  }

  /** Waits until {@code value()} is as expected. */
  public static ExpectedCondition<Boolean> hasChosen(TreeSelectHarness on, Object expected) {
    return new Reading("value", () -> on.value(), expected);
  }

  /** Waits until {@code values()} is as expected. */
  public static ExpectedCondition<Boolean> hasRowValues(
      FormsetHarness on, List<Map<String, Object>> expected) {
    return new Reading("values", () -> on.values(), expected);
  }

  /** Waits until {@code ids()} is as expected. */
  public static ExpectedCondition<Boolean> hasIds(RepeatHarness on, List<String> expected) {
    return new Reading("ids", () -> on.ids(), expected);
  }
}
