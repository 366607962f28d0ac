package org.evenhand.web;

/**
 * What a {@link PageServer} takes on before it refuses.
 *
 * @param uploadBytes the largest file or request
 * @param searches how many solves and repairs may run at once
 * @param heapBytes the memory that it may count on: a quarter for recent files and instances, and half for the searches
 */
public record ServerLimits(int uploadBytes, int searches, long heapBytes) {
    private static final long MEGABYTE = 1 << 20;
    private static final long MOST_UPLOAD_MEGABYTES = 64;

    /** Reading a file takes several times its size. */
    private static final int HEAP_FOR_EACH_UPLOADED_BYTE = 16;

    public ServerLimits {
        if (uploadBytes < 1 || searches < 1 || heapBytes < 1) {
            throw new IllegalArgumentException(
                    "Every limit must be positive: " + uploadBytes + ", " + searches + ", " + heapBytes + ".");
        }
    }

    /** Returns two searches at once and uploads of 64 MB, or of a sixteenth of the heap if that is less. */
    public static ServerLimits defaults() {
        long heap = Runtime.getRuntime().maxMemory();
        long megabytes = Math.min(MOST_UPLOAD_MEGABYTES, heap / HEAP_FOR_EACH_UPLOADED_BYTE / MEGABYTE);
        return new ServerLimits((int) (Math.max(1, megabytes) * MEGABYTE), 2, heap);
    }

    long cacheBytes() {
        return heapBytes / 4;
    }

    long bytesForEachSearch() {
        return heapBytes / 2 / searches;
    }
}
