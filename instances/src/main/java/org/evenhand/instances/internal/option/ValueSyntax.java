package org.evenhand.instances.internal.option;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.verifier.InvalidInputException;

/**
 * How one value of an option is typed and written. Those that every command loads are classes, since linking a lambda
 * costs start-up time.
 *
 * @param <T> the type of the value
 */
public abstract class ValueSyntax<T> {

    /** A flag that takes no value. */
    public static final ValueSyntax<Boolean> SWITCH = new YesOrNo("");

    public static final ValueSyntax<Boolean> YES_OR_NO = new YesOrNo("yes|no");

    public static final ValueSyntax<Long> INTEGER = new ValueSyntax<>("N") {
        @Override
        public Long parse(String typed) {
            try {
                return Long.valueOf(typed);
            } catch (NumberFormatException notOne) {
                throw refusal(typed, "a whole number");
            }
        }
    };

    /** A file that is read at once, as a pipe requires, and then needs no disk. */
    public static final ValueSyntax<InputFile> FILE = new ValueSyntax<>("FILE") {
        @Override
        public InputFile parse(String typed) {
            Path file = Path.of(typed);
            return InputFile.of(file.toString(), NamedBytes.readAll(file));
        }
    };

    /** A column's name is kept as a file that {@linkplain InputFile#isOnDisk was not read}. What ends as a file does must be one. */
    public static final ValueSyntax<InputFile> FILE_OR_COLUMN = new ValueSyntax<>("FILE|COLUMN") {
        @Override
        public InputFile parse(String typed) {
            Path file = Path.of(typed);
            boolean isFile = (Files.exists(file) && !Files.isDirectory(file)) || typed.matches(".*\\.\\p{Alpha}{3,4}");
            return isFile ? FILE.parse(typed) : InputFile.at(file);
        }
    };

    private final String label;
    private final List<String> words;

    /** Takes what stands for the value in the help, and the words that a shell may offer. */
    protected ValueSyntax(String label, String... words) {
        this.label = label;
        this.words = List.of(words);
    }

    /** Reads a value, or throws an {@link InvalidInputException} that says what is allowed. The caller names the option. */
    public abstract T parse(String typed);

    /** Returns the value as a request's JSON gives it: a number, a Boolean or text. */
    public Object json(T value) {
        return value instanceof Number || value instanceof Boolean ? value : value.toString();
    }

    /** Returns the value as a result records it. */
    public Object recorded(T value) {
        return json(value);
    }

    /** Returns the text that {@link #parse} turns into the value. */
    public final String typed(T value) {
        return json(value).toString();
    }

    /** Returns how many arguments follow the flag. Several reach {@link #parse} with a space between. */
    public int arity() {
        return label.isEmpty() ? 0 : label.indexOf(' ') < 0 ? 1 : 2;
    }

    public final String label() {
        return label;
    }

    public final List<String> words() {
        return words;
    }

    /** Returns whether the value names a file, which a shell may complete. */
    public boolean isPath() {
        return this == FILE || this == FILE_OR_COLUMN;
    }

    protected static InvalidInputException refusal(String typed, String wanted) {
        return new InvalidInputException(Location.quote(typed) + " is not " + wanted + ".");
    }

    public static ValueSyntax<String> text(String label) {
        return new ValueSyntax<>(label) {
            @Override
            public String parse(String typed) {
                return typed;
            }
        };
    }

    public static ValueSyntax<Path> path(String label) {
        return new ValueSyntax<>(label) {
            @Override
            public Path parse(String typed) {
                return Path.of(typed);
            }

            @Override
            public boolean isPath() {
                return true;
            }
        };
    }

    public static ValueSyntax<Integer> whole(int least) {
        return whole(least, Integer.MAX_VALUE);
    }

    public static ValueSyntax<Integer> whole(int least, int most) {
        return new ValueSyntax<>("N") {
            @Override
            public Integer parse(String typed) {
                long value = typed.strip().matches("[0-9]{1,18}") ? Long.parseLong(typed.strip()) : -1;
                if (value < least || value > most) {
                    throw refusal(typed, "a whole number from " + least + " to " + most);
                }
                return (int) value;
            }
        };
    }

    public static ValueSyntax<Double> decimal(String label) {
        return new ValueSyntax<>(label) {
            @Override
            public Double parse(String typed) {
                try {
                    return Double.valueOf(typed);
                } catch (NumberFormatException notOne) {
                    throw refusal(typed, "a number");
                }
            }
        };
    }

    /** Returns the syntax of these constants, each typed as its {@link Keyword}. */
    public static <E extends Enum<E>> ValueSyntax<E> oneOf(String label, E[] values) {
        return new ValueSyntax<>(label, Keyword.all(values).toArray(new String[0])) {
            @Override
            public E parse(String typed) {
                return Keyword.parse(values, typed.strip());
            }

            @Override
            public Object json(E value) {
                return Keyword.of(value);
            }
        };
    }

    private static final class YesOrNo extends ValueSyntax<Boolean> {

        YesOrNo(String label) {
            super(label, "yes", "no");
        }

        @Override
        public Boolean parse(String typed) {
            return switch (TypedText.fold(typed)) {
                case "yes", "true" -> true;
                case "no", "false" -> false;
                default -> throw refusal(typed, "yes or no");
            };
        }

        @Override
        public Object json(Boolean value) {
            return arity() == 0 ? value : value ? "yes" : "no";
        }
    }
}
