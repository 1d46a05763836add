package cleat.ui;

import java.util.List;
import java.util.Map;

/**
 * One way through a wizard.
 *
 * @param pages the names of its pages, from first to last
 * @param answers answers that lead along it, by field name
 */
public record ExploredRoute(List<String> pages, Map<String, Object> answers) {}
