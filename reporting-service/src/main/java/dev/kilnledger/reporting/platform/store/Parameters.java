package dev.kilnledger.reporting.platform.store;

import static java.util.Objects.requireNonNullElse;

import dev.kilnledger.binding.Typed;
import dev.kilnledger.contracts.Code;
import dev.kilnledger.contracts.Spelling;
import dev.kilnledger.http.Problem;
import dev.kilnledger.reporting.platform.FilingError;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks what a request says in its path and its query. */
public final class Parameters {
  private static final Pattern ID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private static final int LONGEST_TEXT = 200;

  private Parameters() {}

  /** What is no id names nothing, and gets the same 404 as an id that names nothing. */
  public static UUID id(String typed, Code notFound) {
    if (!ID.matcher(typed).matches()) {
      throw new Problem(404, notFound, typed);
    }
    return UUID.fromString(typed);
  }

  public static int within(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new Problem(400, FilingError.PARAMETER_OUT_OF_RANGE, name, least, most);
    }
    return value;
  }

  /** Absent where it is blank. */
  public static @Nullable String text(String name, @Nullable String typed) {
    if (typed == null || typed.isBlank()) {
      return null;
    }
    if (typed.length() > LONGEST_TEXT || typed.chars().anyMatch(Character::isISOControl)) {
      throw new Problem(400, FilingError.PARAMETER_MALFORMED, name, LONGEST_TEXT);
    }
    return typed.strip();
  }

  /** Empty where it is blank. */
  public static String textOrEmpty(String name, @Nullable String typed) {
    return requireNonNullElse(text(name, typed), "");
  }

  /** Absent where it is blank. */
  public static <E extends Enum<E>> @Nullable E choice(
      String name, @Nullable String typed, Class<E> type) {
    if (typed == null || typed.isBlank()) {
      return null;
    }
    var choices = List.of(type.getEnumConstants());
    return choices.stream()
        .filter(choice -> Typed.key(choice.name()).equals(Typed.key(typed)))
        .findFirst()
        .orElseThrow(
            () ->
                new Problem(
                    400,
                    FilingError.PARAMETER_NOT_A_CHOICE,
                    name,
                    typed,
                    choices.stream().map(Spelling::of).toList()));
  }
}
