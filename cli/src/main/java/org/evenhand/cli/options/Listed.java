package org.evenhand.cli.options;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.evenhand.instances.internal.option.Option;
import org.evenhand.instances.internal.option.ValueSyntax;

/** Values with commas between, each once. Unlike those of a repeated option, they replace the flag's earlier use. */
public final class Listed<T> extends ValueSyntax<List<T>> {
    private final ValueSyntax<T> one;

    private Listed(ValueSyntax<T> one) {
        super(one.label(), one.words().toArray(new String[0]));
        this.one = one;
    }

    /** Returns the flag of an option, made to take a list. Its help has the option's default, and it has none itself. */
    public static <T> Option<List<T>> of(Option<T> single, String moreHelp) {
        return Option.of(single.key(), new Listed<>(single.syntax()), single.help() + moreHelp)
                .under(single.section())
                .whenBare(single.whenBare());
    }

    @Override
    public List<T> parse(String typed) {
        return Arrays.stream(typed.split(",", -1))
                .map(value -> one.parse(value.strip()))
                .distinct()
                .toList();
    }

    @Override
    public Object json(List<T> values) {
        return values.stream().map(one::typed).collect(Collectors.joining(","));
    }
}
