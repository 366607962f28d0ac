package org.evenhand.cli.batch.library;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.evenhand.verifier.InvalidInputException;

/** Turns the paths and globs of a command line into the names of files, each once and in natural order. */
final class FileFinder {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private final Predicate<Path> ignored;
    private final Set<String> found = new TreeSet<>(NaturalOrder::compare);
    private final Set<String> passedOver = new TreeSet<>(NaturalOrder::compare);

    /** Takes a test for the files that belong to the run and not to its library. */
    FileFinder(Predicate<Path> ignored) {
        this.ignored = ignored;
    }

    void add(String argument) {
        Matcher wildcard = WILDCARD.matcher(argument);
        if (exists(argument)) {
            addPath(Path.of(argument));
        } else if (wildcard.find()) {
            addGlob(argument, wildcard.start());
        } else {
            throw new InvalidInputException(argument + " does not exist. Give a file, a folder or a glob.");
        }
    }

    /** Returns the files found, a file reached by two routes under the first of its names. */
    List<String> files() {
        Set<Path> seen = new HashSet<>();
        List<String> files = new ArrayList<>();
        for (String name : found) {
            if (seen.add(Path.of(name).toAbsolutePath().normalize())) {
                files.add(name);
            }
        }
        return files;
    }

    /** Returns the files that were come across and left, because their names promise no instance. */
    List<String> passedOver() {
        return passedOver.stream().filter(name -> !found.contains(name)).toList();
    }

    private static boolean exists(String argument) {
        try {
            return Files.exists(Path.of(argument));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private void addPath(Path path) {
        if (Files.isDirectory(path)) {
            walk(path, Integer.MAX_VALUE, file -> true);
        } else if (!Files.isRegularFile(path)) {
            throw new InvalidInputException(
                    path + " is a pipe or a device, and a batch reads its library twice. Save it to a file first.");
        } else if (!FileNames.isStart(FileNames.of(path)) && !ignored.test(path)) {
            found.add(FileNames.of(path));
        }
    }

    private void addGlob(String argument, int firstWildcard) {
        String glob = argument.replace(File.separatorChar, '/');
        int split = glob.lastIndexOf('/', firstWildcard) + 1;
        String pattern = glob.substring(split).replaceAll("/+$", "");
        String baseName = split == 0 ? "." : glob.substring(0, split);
        PathMatcher matcher;
        try {
            // As in a shell, **/ also stands for no folder at all.
            String portable = pattern.contains("{") ? pattern : pattern.replace("**/", "{**/,}");
            matcher = FileSystems.getDefault().getPathMatcher("glob:" + portable);
        } catch (PatternSyntaxException e) {
            throw new InvalidInputException(argument + " is neither a file nor a glob: " + e.getDescription() + ".", e);
        }
        int depth = pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length;
        if (!exists(baseName) || walk(Path.of(baseName), depth, matcher) == 0) {
            throw new InvalidInputException("No file matches " + argument + ".");
        }
    }

    /** Takes in every file and folder below the base that matches, and returns how many did. */
    private int walk(Path base, int depth, PathMatcher matcher) {
        Walk walk = new Walk(base, matcher);
        try {
            Files.walkFileTree(base, EnumSet.of(FileVisitOption.FOLLOW_LINKS), depth, walk);
        } catch (IOException e) {
            throw new InvalidInputException("Cannot list " + base + ": " + e.getMessage(), e);
        }
        return walk.matches;
    }

    private final class Walk extends SimpleFileVisitor<Path> {
        private final Path base;
        private final PathMatcher matcher;
        private int matches;

        Walk(Path base, PathMatcher matcher) {
            this.base = base;
            this.matcher = matcher;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (isHidden(file) || !matcher.matches(base.relativize(file))) {
                return FileVisitResult.CONTINUE;
            }
            matches++;
            String name = FileNames.of(file);
            if (attributes.isDirectory()) {
                addPath(file);
            } else if (!FileNames.isStart(name) && !ignored.test(file)) {
                boolean readable = FileNames.holdsInstances(name) && !attributes.isOther();
                (readable ? found : passedOver).add(name);
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException cause) {
            // A folder that cannot be listed may hold instances, so it gets an error row.
            if (!isHidden(file) && !(cause instanceof FileSystemLoopException)) {
                found.add(FileNames.of(file));
            }
            return FileVisitResult.CONTINUE;
        }

        private boolean isHidden(Path path) {
            return !path.equals(base) && FileNames.isHidden(String.valueOf(path.getFileName()));
        }
    }
}
