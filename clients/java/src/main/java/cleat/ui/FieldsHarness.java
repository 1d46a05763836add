// Written by `npm run generate` from src/automation/methods/table.ts.
package cleat.ui;

import java.util.List;
import java.util.Map;

/** What the page objects of the form, the wizard and the dialog share. */
public abstract class FieldsHarness extends Harness {
  FieldsHarness(Session session) {
    super(session);
  }

  /**
   * Gives fields their values, by name and in order. In a wizard they must be on the current page.
   * Fails if a field ends with another value.
   */
  public void fill(Map<String, ?> values) {
    session.run("fill", values);
  }

  /** The messages on show: those beside fields, and then that of the error part. */
  public List<String> errors() {
    return session.run("errors");
  }

  /** The messages beside fields, by the field's name, on whichever page they are. */
  public Map<String, String> fieldErrors() {
    return session.run("fieldErrors");
  }

  /** The names of those fields, sorted. */
  public List<String> invalidFields() {
    return session.run("invalidFields");
  }
}
