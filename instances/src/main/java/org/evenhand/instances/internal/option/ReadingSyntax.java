package org.evenhand.instances.internal.option;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.RowRange;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.sentence.SentenceParser;
import org.evenhand.verifier.InvalidInputException;

/** The values that only a {@link Setting} takes. */
final class ReadingSyntax {

    static final ValueSyntax<Character> SEPARATOR = new ValueSyntax<>("CHAR") {
        @Override
        public Character parse(String typed) {
            String separator = switch (typed.toLowerCase(Locale.ROOT)) {
                case "tab", "\\t" -> "\t";
                case "space" -> " ";
                case "comma" -> ",";
                case "semicolon" -> ";";
                default -> typed;
            };
            if (separator.length() != 1) {
                throw refusal(typed, "one character, tab or space");
            }
            return separator.charAt(0);
        }
    };

    static final ValueSyntax<Character> DECIMAL_MARK = new ValueSyntax<>("point|comma", "point", "comma") {
        @Override
        public Character parse(String typed) {
            return switch (TypedText.fold(typed)) {
                case "point" -> '.';
                case "comma" -> ',';
                default -> throw refusal(typed, "point or comma");
            };
        }

        @Override
        public Object json(Character mark) {
            return mark == ',' ? "comma" : "point";
        }
    };

    static final ValueSyntax<RowRange> ROWS = new ValueSyntax<>("ROWS") {
        @Override
        public RowRange parse(String typed) {
            Matcher ends = Pattern.compile("([1-9]\\d{0,8}) ?(?:([-–:]) ?(\\d{1,9})?)?")
                    .matcher(typed.strip());
            long from = ends.matches() ? Long.parseLong(ends.group(1)) : 0;
            long to = from == 0 || ends.group(2) == null
                    ? from
                    : ends.group(3) == null ? RowRange.END : Long.parseLong(ends.group(3));
            if (from == 0 || to < from) {
                throw refusal(typed, "a row's number, or a range such as 3-5");
            }
            return new RowRange(from, to);
        }

        @Override
        public Object json(RowRange rows) {
            return rows.toString();
        }
    };

    /** The words, with commas between. */
    static final ValueSyntax<String> SCALE = new ValueSyntax<>("WORDS") {
        @Override
        public String parse(String typed) {
            List<String> words =
                    Arrays.stream(typed.split(",", -1)).map(TypedText::tidy).toList();
            if (words.contains("")
                    || words.stream().map(TypedText::fold).distinct().count() < words.size()) {
                throw refusal(typed, "a list of different words, such as yes,maybe,blank,no");
            }
            return String.join(",", words);
        }
    };

    /** An {@link Integer}, or a column's name. */
    static final ValueSyntax<Object> NUMBER_OR_COLUMN = new ValueSyntax<>("N|COLUMN") {
        @Override
        public Object parse(String typed) {
            return typed.strip().matches("-?\\d{1,9}") ? Integer.valueOf(typed.strip()) : typed;
        }
    };

    /** A sentence that can be read, whatever columns it names. */
    static final ValueSyntax<String> SENTENCE = new ValueSyntax<>("SENTENCE") {
        @Override
        public String parse(String typed) {
            try {
                return SentenceParser.parse(typed).text();
            } catch (InvalidInputException fault) {
                throw Location.of(Location.quote(TypedText.trim(typed))).error(fault);
            }
        }
    };

    private ReadingSyntax() {}
}
