package org.evenhand.cli.batch.library;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.evenhand.instances.Instances;

/** What a file's name says about its part in a library. */
final class FileNames {
    private static final Set<String> LIBRARIES = Set.of("jsonl", "zip");
    private static final List<String> START_ENDINGS = List.of(".start.json", ".start.csv", ".start.xlsx");
    private static final Set<String> NOTES = Set.of("readme.txt", "license.txt", "licence.txt");

    private FileNames() {}

    /** Returns a path as the results spell it, the same on every system. */
    static String of(Path path) {
        return path.normalize().toString().replace(File.separatorChar, '/');
    }

    static String extension(String name) {
        String file = lastPart(name);
        int dot = file.lastIndexOf('.');
        return dot < 0 ? "" : file.substring(dot + 1);
    }

    /** Returns whether a file that was come across, not named, is to be read as instances. */
    static boolean holdsInstances(String name) {
        return (Instances.hasKnownExtension(name) || LIBRARIES.contains(extension(name)))
                && !NOTES.contains(lastPart(name));
    }

    static boolean isStart(String name) {
        return START_ENDINGS.stream().anyMatch(lastPart(name)::endsWith);
    }

    /** Returns whether one part of a path is a dot file, an office program's lock or an archiver's side folder. */
    static boolean isHidden(String part) {
        return part.startsWith(".") || part.startsWith("~$") || part.equals("__MACOSX");
    }

    /** Returns the names that an instance's start may have, the preferred one first. */
    static List<String> startsOf(String name) {
        int dot = name.lastIndexOf('.');
        String stem = dot > name.lastIndexOf('/') ? name.substring(0, dot) : name;
        return START_ENDINGS.stream().map(ending -> stem + ending).toList();
    }

    private static String lastPart(String name) {
        return name.substring(name.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }
}
