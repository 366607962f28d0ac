package org.evenhand.cli.batch.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.evenhand.verifier.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** The instances under some paths, in an order that depends on their names alone. It holds names, not contents. */
public final class Library implements AutoCloseable {
    private final List<String> files;
    private final List<String> passedOver;
    private final boolean withStarts;
    private final Archives archives = new Archives();

    /**
     * Finds the files.
     *
     * @param paths files, folders and globs
     * @param withStarts whether the start beside an instance is part of it
     * @param ignored which files belong to the run and not to its library
     */
    public Library(List<String> paths, boolean withStarts, Predicate<Path> ignored) {
        FileFinder finder = new FileFinder(ignored);
        paths.forEach(finder::add);
        this.files = finder.files();
        this.passedOver = finder.passedOver();
        this.withStarts = withStarts;
        if (files.isEmpty()) {
            throw new InvalidInputException("There is no instance in " + String.join(", ", paths)
                    + ". Give JSON, PrefLib, table, .jsonl or .zip files, or folders that hold them.");
        }
    }

    /** Returns the files in its folders whose names promise no instance. */
    public List<String> passedOver() {
        return passedOver;
    }

    /** Starts a pass over the instances. */
    public Cursor cursor() {
        return new Pass();
    }

    @Override
    public void close() {
        archives.close();
    }

    private static NamedContent onDisk(String name) {
        return new NamedContent(name, () -> Files.newInputStream(Path.of(name)));
    }

    private final class Pass implements Cursor {
        private final Iterator<String> remaining = files.iterator();
        private final Deque<String> members = new ArrayDeque<>();
        private Set<String> allMembers = Set.of();
        private String archive = "";
        private @Nullable Cursor lines;

        @Override
        public @Nullable Entry next() {
            while (true) {
                Entry entry = lines == null ? null : lines.next();
                if (entry != null) {
                    return entry;
                }
                close();
                if (!members.isEmpty()) {
                    entry = enterMember(members.remove());
                } else if (remaining.hasNext()) {
                    entry = enterFile(remaining.next());
                } else {
                    return null;
                }
                if (entry != null) {
                    return entry;
                }
            }
        }

        /** Returns the file as an entry, or null after queuing the entries within it. */
        private @Nullable Entry enterFile(String name) {
            if (!FileNames.extension(name).equals("zip")) {
                return enter(name, Library::onDisk, start -> Files.exists(Path.of(start)));
            }
            try {
                List<String> all = archives.members(name);
                archive = name;
                allMembers = new HashSet<>(all);
                all.stream()
                        .filter(member -> FileNames.holdsInstances(member) && !FileNames.isStart(member))
                        .forEach(members::add);
                return members.isEmpty() ? Entry.unreadable(name, new IOException("it holds no instance")) : null;
            } catch (IOException e) {
                return Entry.unreadable(name, e);
            }
        }

        private @Nullable Entry enterMember(String member) {
            if (FileNames.extension(member).equals("zip")) {
                return Entry.unreadable(
                        inArchive(member).name(), new IOException("it is an archive in an archive; unpack the outer"));
            }
            return enter(member, this::inArchive, allMembers::contains);
        }

        private NamedContent inArchive(String member) {
            return new NamedContent(archive + "/" + member, archives.content(archive, member));
        }

        private @Nullable Entry enter(String name, Function<String, NamedContent> sources, Predicate<String> exists) {
            if (FileNames.extension(name).equals("jsonl")) {
                lines = new LineCursor(sources.apply(name));
                return null;
            }
            List<String> starts = withStarts ? FileNames.startsOf(name) : List.of();
            NamedContent start =
                    starts.stream().filter(exists).findFirst().map(sources).orElse(null);
            return Entry.file(sources.apply(name), start);
        }

        @Override
        public void close() {
            if (lines != null) {
                lines.close();
                lines = null;
            }
        }
    }
}
