package org.evenhand.spark.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.evenhand.verifier.InvalidInputException;

/** A master's URL. */
record Master(String url) {
    private static final String STANDALONE = "spark://";
    private static final Duration MOST_TO_CONNECT = Duration.ofSeconds(10);

    boolean isInProcess() {
        return url.equals("local") || url.startsWith("local[");
    }

    /** Returns whether the driver need not listen on the network. */
    boolean isOnThisMachine() {
        List<URI> hosts = hosts();
        return isInProcess()
                || (!hosts.isEmpty()
                        && hosts.stream().map(URI::getHost).allMatch(List.of("localhost", "127.0.0.1")::contains));
    }

    /** Fails at once if no standalone master listens, which Spark itself would take a minute to conclude. */
    void requireListening(Duration patience) {
        List<String> faults = new ArrayList<>();
        long millis = Math.max(1, Math.min(patience.toMillis(), MOST_TO_CONNECT.toMillis()));
        for (URI host : hosts()) {
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(host.getHost(), host.getPort()), (int) millis);
                return;
            } catch (IOException e) {
                faults.add(e instanceof UnknownHostException ? "no host is called " + host.getHost() : e.getMessage());
            }
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException("Cannot reach the Spark master " + url + ": " + String.join("; ", faults)
                    + ". Check the address, and that the master is running.");
        }
    }

    /** Returns the addresses in a standalone URL, and none for another kind. */
    private List<URI> hosts() {
        List<URI> hosts = new ArrayList<>();
        if (url.startsWith(STANDALONE)) {
            for (String address : url.substring(STANDALONE.length()).split(",", -1)) {
                hosts.add(parse(address));
            }
        }
        return hosts;
    }

    private URI parse(String address) {
        String advice = url + " is not the address of a Spark master; give spark://HOST:PORT.";
        try {
            URI host = new URI(STANDALONE + address);
            if (host.getHost() == null || host.getPort() < 1 || host.getPort() > 0xFFFF) {
                throw new InvalidInputException(advice);
            }
            return host;
        } catch (URISyntaxException e) {
            throw new InvalidInputException(advice, e);
        }
    }
}
