package org.evenhand.benchmarks.venues;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evenhand.benchmarks.support.Machine;
import org.evenhand.instances.Instances;
import org.evenhand.instances.generate.Scenario;
import org.evenhand.verifier.InvalidInputException;

/**
 * A large case, named by its kind and size as in {@code reviews-3000x5000}, and what is asked of it.
 *
 * @param given the file that holds it; if there is none, it is generated
 */
record Venue(Scenario kind, int agents, int items, Path given) {
    private static final Pattern NAME =
            Pattern.compile("(places|reviews|bids|courses)\\D(\\d{1,7})\\D(\\d{1,7})(\\D.*)?");
    private static final int LARGE_CONFERENCE = 10_000;
    private static final int LARGE_UNIVERSITY = 30_000;

    /** Reads a name, or the path of a file whose name begins with one. */
    static Venue parse(String text) {
        Path path = Path.of(text);
        Matcher name = NAME.matcher(String.valueOf(path.getFileName()));
        if (!name.matches()) {
            throw new InvalidInputException(
                    "The case is \"" + text + "\"; give places, reviews, bids or courses with a size, as in"
                            + " reviews-3000x5000, or a file whose name begins so.");
        }
        if (name.group(4) != null && !Files.isRegularFile(path)) {
            throw new InvalidInputException(text + ": there is no such file.");
        }
        Scenario kind = Scenario.valueOf(name.group(1).toUpperCase(Locale.ROOT));
        return new Venue(kind, Integer.parseInt(name.group(2)), Integer.parseInt(name.group(3)), path);
    }

    String name() {
        return kind.name().toLowerCase(Locale.ROOT) + "-" + agents + "x" + items;
    }

    /** Returns the generated case with a tenth of the agents and of the items. */
    Venue tenth() {
        return parse(new Venue(kind, agents / 10, items / 10, given).name());
    }

    Path file(long seed) throws IOException {
        if (Files.isRegularFile(given)) {
            return given;
        }
        Path file = Files.createDirectories(Machine.output("venues")).resolve(name() + "-seed" + seed + ".json");
        Instances.write(kind.instance(agents, items, seed), file);
        return file;
    }

    double timeLimit() {
        return !isLargest() ? 10 : kind == Scenario.COURSES ? 60 : 30;
    }

    /** Returns how far above the flow's value an answer may lie, as a share. With one place each, the flow is the optimum. */
    double tolerance() {
        if (kind == Scenario.COURSES) {
            return isLargest() ? 0.015 : 0.01;
        }
        return kind == Scenario.PLACES ? 0 : isLargest() ? 0.005 : 0.002;
    }

    private boolean isLargest() {
        return kind != Scenario.PLACES && agents >= (kind == Scenario.COURSES ? LARGE_UNIVERSITY : LARGE_CONFERENCE);
    }
}
