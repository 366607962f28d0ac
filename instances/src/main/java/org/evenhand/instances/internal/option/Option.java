package org.evenhand.instances.internal.option;

import java.util.ArrayList;
import java.util.List;
import org.evenhand.verifier.internal.Control;

/**
 * The one declaration of an option. Its flag, its help, its key in a request and its record in a result follow from it.
 * The methods that return the option itself complete a declaration, and are called nowhere else.
 *
 * @param <T> the type of one value
 */
public final class Option<T> {

    /** Which help lists an option. */
    public enum Listing {
        SHORT_HELP,
        FULL_HELP,
        NO_HELP
    }

    private final String key;
    private final ValueSyntax<T> syntax;
    private final String help;
    private List<T> defaults = List.of();
    private List<Enum<?>> tasks = List.of();
    private List<Option<?>> excluded = List.of();
    private List<String> names;
    private String section = "";
    private Listing listing = Listing.SHORT_HELP;
    private boolean repeats;
    private boolean takesCommas;
    private boolean alwaysRecorded;
    private boolean required;
    private String whenBare = "";

    private Option(String key, ValueSyntax<T> syntax, String help) {
        this.key = key;
        this.syntax = syntax;
        this.help = help;
        this.names = List.of(Control.of(key).name());
    }

    /** Declares an option. The key is in camel case, and the help leaves the default unsaid. */
    public static <T> Option<T> of(String key, ValueSyntax<T> syntax, String help) {
        return new Option<>(key, syntax, help);
    }

    /** Declares an option that is off unless it is given. */
    public static Option<Boolean> toggle(String key, String help) {
        return of(key, ValueSyntax.SWITCH, help).byDefault(false);
    }

    public Option<T> byDefault(T value) {
        return byDefaults(List.of(value));
    }

    public Option<T> byDefaults(List<T> values) {
        defaults = values;
        return this;
    }

    /** Names the tasks that take the option. Without this, all do. */
    public Option<T> takenBy(Enum<?>... takers) {
        tasks = List.of(takers);
        return this;
    }

    /** Names options that cannot be given with this one, and whose defaults it replaces. */
    public Option<T> excluding(Option<?>... others) {
        excluded = List.of(others);
        return this;
    }

    /** Lets each use add a value, where it would replace the last. */
    public Option<T> repeated() {
        repeats = true;
        return this;
    }

    /** As {@link #repeated}, and the values are written as one text with commas between. */
    public Option<T> withCommas() {
        takesCommas = true;
        return repeated();
    }

    /** Has a result record the default too, since a later release may have another. */
    public Option<T> alwaysRecorded() {
        alwaysRecorded = true;
        return this;
    }

    public Option<T> required() {
        required = true;
        return this;
    }

    /** Lets the flag stand without a value, and then mean this one. */
    public Option<T> whenBare(String typed) {
        whenBare = typed;
        return this;
    }

    /** Gives the flag a second name, which the help shows first. */
    public Option<T> alsoCalled(String name) {
        names = List.of(name, Control.of(key).name());
        return this;
    }

    /** Puts the option under a heading of the full help. */
    public Option<T> under(String heading) {
        section = heading;
        return this;
    }

    public Option<T> listedIn(Listing where) {
        listing = where;
        return this;
    }

    public String key() {
        return key;
    }

    /** Returns the flag without its dashes, such as "agent-column". */
    public String name() {
        return names.get(0);
    }

    public List<String> names() {
        return names;
    }

    public String flag() {
        return Control.named(name()).flag();
    }

    public ValueSyntax<T> syntax() {
        return syntax;
    }

    /** Returns the help, with the default. */
    public String help() {
        return defaults.isEmpty() || syntax.arity() == 0
                ? help
                : help + " Default: " + String.join(", ", typed(defaults)) + ".";
    }

    public List<T> defaults() {
        return defaults;
    }

    /** Returns the tasks that take the option; none if all do. */
    public List<Enum<?>> tasks() {
        return tasks;
    }

    public boolean isTakenBy(Enum<?> task) {
        return tasks.isEmpty() || tasks.contains(task);
    }

    public List<Option<?>> excluded() {
        return excluded;
    }

    public boolean repeats() {
        return repeats;
    }

    public boolean takesCommas() {
        return takesCommas;
    }

    public boolean isAlwaysRecorded() {
        return alwaysRecorded;
    }

    public boolean isRequired() {
        return required;
    }

    public String whenBare() {
        return whenBare;
    }

    public String section() {
        return section;
    }

    public Listing listing() {
        return listing;
    }

    /** Returns what follows each use of the flag that gives these values. */
    List<String> typed(List<T> values) {
        List<String> uses = new ArrayList<>();
        for (T value : values) {
            uses.add(syntax.typed(value));
        }
        return takesCommas ? List.of(String.join(",", uses)) : uses;
    }

    @Override
    public String toString() {
        return key;
    }
}
