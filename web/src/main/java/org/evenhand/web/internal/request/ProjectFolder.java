package org.evenhand.web.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.evenhand.instances.internal.AtomicFile;
import org.evenhand.instances.internal.FileFaults;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.option.InputFile;
import org.evenhand.report.request.ProjectFile;
import org.jspecify.annotations.Nullable;

/**
 * The projects, each a file under its name. A revision is the digest of a file's content, so it also tells of a change by
 * another server or by hand.
 */
public final class ProjectFolder {
    /** File systems allow 255 bytes, and a number and the extension must fit too. */
    private static final int LONGEST_STEM = 200;

    private final Path folder;

    public ProjectFolder(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    public Path path() {
        return folder;
    }

    /** Returns the names, that of the project saved last first. */
    public List<String> names() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                    .flatMap(file -> nameOf(file).stream())
                    .toList();
        }
    }

    private Optional<String> nameOf(Path file) {
        String stem = String.valueOf(file.getFileName()).replace(ProjectFile.EXTENSION, "");
        try {
            return Optional.of(URLDecoder.decode(stem, UTF_8))
                    .filter(name -> fileOf(name).equals(file));
        } catch (IllegalArgumentException notOurs) {
            return Optional.empty();
        }
    }

    /** The file's name is plain ASCII with no separator, so it stays in the folder on every system and in every locale. */
    private Path fileOf(String name) {
        return folder.resolve(stem(name) + ProjectFile.EXTENSION);
    }

    private static String stem(String name) {
        return URLEncoder.encode(name, UTF_8)
                .replace("+", " ")
                .replace("*", "%2A")
                .replace("%28", "(")
                .replace("%29", ")")
                .replace(ProjectFile.EXTENSION, "%2E" + ProjectFile.EXTENSION.substring(1));
    }

    public Optional<InputFile> find(String name) throws IOException {
        Path file = fileOf(name);
        return Files.isRegularFile(file) ? Optional.of(InputFile.of(name, Files.readAllBytes(file))) : Optional.empty();
    }

    /** Saves a new project, and returns its name: the one that is wished, with a number if that is taken. */
    public String create(String wished, byte[] content) {
        String start = wished.isBlank() ? "Project" : wished.strip();
        while (stem(start).length() > LONGEST_STEM) {
            start = start.substring(0, start.offsetByCodePoints(start.length(), -1));
        }
        String plain = start;
        return locked(() -> {
            String name = plain;
            for (int number = 2; Files.exists(fileOf(name)); number++) {
                name = plain + " (" + number + ")";
            }
            AtomicFile.write(fileOf(name), out -> out.write(content));
            restrict(fileOf(name), "rw-------");
            return name;
        });
    }

    /** Replaces a project, or with no content deletes it. Returns false, and does nothing, if it has another revision. */
    public boolean replace(String name, String revision, byte @Nullable [] content) {
        return locked(() -> {
            if (find(name).filter(file -> file.digest().equals(revision)).isEmpty()) {
                return false;
            }
            if (content == null) {
                Files.delete(fileOf(name));
            } else {
                AtomicFile.write(fileOf(name), out -> out.write(content));
            }
            return true;
        });
    }

    private interface FolderChange<T> {
        T make() throws IOException;
    }

    /** Keeps out other threads, and other servers on the same folder. */
    private synchronized <T> T locked(FolderChange<T> change) {
        try {
            if (!Files.isDirectory(folder)) {
                restrict(Files.createDirectories(folder), "rwx------");
            }
            try (FileChannel lock =
                    FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                // Closing the channel gives the lock up.
                lock.lock();
                return change.make();
            }
        } catch (IOException fault) {
            throw Location.of(folder.toString())
                    .error("Cannot keep projects here: " + FileFaults.describe(fault) + ".", fault);
        }
    }

    /** Where there are no such permissions, as on Windows, a home folder is private already. */
    private static void restrict(Path path, String permissions) throws IOException {
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
        }
    }
}
