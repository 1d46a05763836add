package cleat.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.openqa.selenium.json.Json;

/** Writes a test's arguments as JSON, with a map's entries in the map's own order. */
final class JsonText {
  private static final Json JSON = new Json();

  private JsonText() {}

  static String of(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> of(entry.getKey().toString()) + ":" + of(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(JsonText::of).collect(Collectors.joining(",", "[", "]"));
    }
    if (value instanceof Object[] items) {
      return of(Arrays.asList(items));
    }
    if (value instanceof File file) {
      return of(file.toPath());
    }
    if (value instanceof Path path) {
      return of(path.toAbsolutePath().toString());
    }
    if (value == null || value instanceof Boolean || isExactInJavaScript(value)) {
      return String.valueOf(value);
    }
    // Such as a LocalDate, a BigDecimal or an enum: the field gets what a person would type.
    return JSON.toJson(value.toString());
  }

  /** Adds a key to the text of an object, and leaves the order of the others alone. */
  static String with(String object, String key, Object value) {
    return object.substring(0, object.lastIndexOf('}')) + "," + of(key) + ":" + of(value) + "}";
  }

  private static boolean isExactInJavaScript(Object value) {
    return value instanceof Integer
        || value instanceof Long whole && Math.abs(whole) < 1L << 53
        || value instanceof Double fraction && Double.isFinite(fraction);
  }
}
