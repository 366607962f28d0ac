package org.evenhand.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output that remembers why a write failed, which a {@link java.io.PrintWriter} above it would forget. */
final class StandardOutput extends OutputStream {
    private final OutputStream stream = new FileOutputStream(FileDescriptor.out);
    private @Nullable IOException failure;

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            stream.write(bytes, offset, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** Returns why output was lost, unless it was only that a reader such as {@code head} had seen enough. */
    Optional<String> loss() {
        if (failure == null) {
            return Optional.empty();
        }
        String cause = String.valueOf(failure.getMessage());
        return cause.contains("pipe") ? Optional.empty() : Optional.of(cause);
    }
}
