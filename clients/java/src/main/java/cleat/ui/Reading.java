package cleat.ui;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.support.ui.ExpectedCondition;

/** A read of a page object, and what it should give. A wait that gives up prints it. */
final class Reading implements ExpectedCondition<Boolean> {
  /** A wait polls by itself, so each of its reads gives up soon. */
  private static final long GLANCE_MILLIS = 200;

  static final ThreadLocal<Long> LONGEST_WAIT = ThreadLocal.withInitial(() -> Long.MAX_VALUE);

  private final String name;
  private final Supplier<Object> read;
  private final Object expected;
  private String found = "nothing";

  Reading(String name, Supplier<Object> read, Object expected) {
    this.name = name;
    this.read = read;
    this.expected = expected;
  }

  @Override
  public Boolean apply(WebDriver driver) {
    LONGEST_WAIT.set(GLANCE_MILLIS);
    try {
      Object actual = read.get();
      found = JsonText.of(actual);
      return matches(actual, expected);
    } catch (HarnessError notThereYet) {
      found = "nothing. " + notThereYet.getMessage();
      return false;
    } finally {
      LONGEST_WAIT.remove();
    }
  }

  @Override
  public String toString() {
    return name + "() to be " + JsonText.of(expected) + ". It was " + found;
  }

  /** WebDriver gives a {@code Long} where a test writes an {@code int}. */
  private static boolean matches(Object actual, Object expected) {
    if (expected instanceof Pattern pattern) {
      return actual instanceof String text && pattern.matcher(text).find();
    }
    if (actual instanceof Number one && expected instanceof Number other) {
      return one.doubleValue() == other.doubleValue();
    }
    if (actual instanceof List<?> ones && expected instanceof List<?> others) {
      var rest = others.iterator();
      return ones.size() == others.size() && ones.stream().allMatch(it -> matches(it, rest.next()));
    }
    if (actual instanceof Map<?, ?> ones && expected instanceof Map<?, ?> others) {
      return ones.keySet().equals(others.keySet())
          && ones.keySet().stream().allMatch(key -> matches(ones.get(key), others.get(key)));
    }
    return Objects.equals(actual, expected);
  }
}
