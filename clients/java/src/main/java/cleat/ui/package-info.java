/**
 * Page objects for Cleat's web components. They use real clicks and keys, and do all the waiting.
 *
 * <pre>{@code
 * TreeHarness tree = TreeHarness.find(driver, "#files");
 * tree.select("a", "b");
 * tree.removeSelected();
 * assertEquals("2 records deleted", tree.status());
 * }</pre>
 */
package cleat.ui;
