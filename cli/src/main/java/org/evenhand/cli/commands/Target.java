package org.evenhand.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evenhand.cli.terminal.TextFile;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.InvalidInputException;

/** A file that a command is about to write. */
final class Target {
    private Target() {}

    /** Refuses now, before any long work, a file that is also an input or that cannot be written. */
    static void check(Path file, List<Path> inputs) {
        if (file.toString().equals("-")) {
            throw new InvalidInputException("\"-\" is not a file; use --json to print JSON.");
        }
        for (Path input : inputs) {
            if (isSame(file, input)) {
                throw new InvalidInputException(file + " is also an input, and would be lost; choose another name.");
            }
        }
        AtomicFile.checkWritable(file);
    }

    /** As {@link #check}, for a file that can only be JSON. */
    static void checkJson(Path file, List<Path> inputs) {
        if (!isJson(file)) {
            throw new InvalidInputException(file + ": only JSON can be written here; give a name that ends in .json.");
        }
        check(file, inputs);
    }

    static boolean isJson(Path file) {
        String extension = NamedBytes.extension(file.toString());
        return extension.isEmpty() || extension.equals("json");
    }

    static void writeJson(Path file, Json.Fields fields) {
        TextFile.write(file, out -> Json.document(out, fields));
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(
                    one.toAbsolutePath().normalize(), other.toAbsolutePath().normalize());
        } catch (IOException absent) {
            return false;
        }
    }
}
