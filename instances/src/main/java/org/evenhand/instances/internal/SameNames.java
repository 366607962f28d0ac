package org.evenhand.instances.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evenhand.verifier.internal.Control;

/** The spellings that the user has declared to be one name, as in "Ben Carter=Benjamin Carter". */
public final class SameNames {
    public static final SameNames NONE = new SameNames(List.of());

    private final Map<String, String> meant = new HashMap<>();

    /** Takes values of the option, each with one pair or with several and semicolons between. */
    public SameNames(List<String> typed) {
        for (String pairs : typed) {
            for (String pair : pairs.split("(?<!\\\\);", -1)) {
                String[] sides = pair.split("(?<!\\\\)=", -1);
                if (sides.length != 2 || sides[0].isBlank() || sides[1].isBlank()) {
                    throw Location.of(Control.of("same"))
                            .error(Location.quote(pair)
                                    + " is no pair of names; give one as in \"Ben Carter=Benjamin Carter\".");
                }
                meant.put(TypedText.fold(plain(sides[0])), TypedText.tidy(plain(sides[1])));
            }
        }
    }

    private static String plain(String name) {
        return name.replace("\\;", ";").replace("\\=", "=");
    }

    /** Returns the option that reads each key as its value. */
    public static Control control(Map<String, String> pairs) {
        return Control.of(
                "same",
                pairs.entrySet().stream()
                        .map(pair -> Stream.of(pair.getKey(), pair.getValue())
                                .map(name -> name.replace(";", "\\;").replace("=", "\\="))
                                .collect(Collectors.joining("=")))
                        .collect(Collectors.joining("; ")));
    }

    public boolean isEmpty() {
        return meant.isEmpty();
    }

    /** Returns the name that a spelling stands for. */
    public String of(String spelling) {
        return meant.isEmpty() ? spelling : meant.getOrDefault(TypedText.fold(spelling), spelling);
    }
}
