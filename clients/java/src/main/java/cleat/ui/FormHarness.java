package cleat.ui;

import java.util.List;
import java.util.Map;

/** What the page objects of the wizard and the dialog share. */
public abstract class FormHarness extends Harness {
  FormHarness(Session session) {
    super(session);
  }

  /**
   * Gives fields their values, by name. In a wizard they must be on the current page.
   *
   * <p>A value is text or a number to type, an option's value or text, whether a lone checkbox is
   * ticked, or a file's {@code Path}. A list is for checkboxes that share a name, a multiple
   * select, a tree or files. Fields are filled in the map's order, so use a {@code LinkedHashMap}
   * where one field reveals another.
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
}
