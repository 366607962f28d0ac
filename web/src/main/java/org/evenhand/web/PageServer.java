package org.evenhand.web;

import java.io.IOException;
import java.net.BindException;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.evenhand.web.internal.api.ApiRoutes;
import org.evenhand.web.internal.api.RunningSearches;
import org.evenhand.web.internal.http.AccessGuard;
import org.evenhand.web.internal.http.Router;
import org.evenhand.web.internal.request.ProjectFolder;
import org.evenhand.web.internal.request.RecentMemory;

/** Serves the page and its routes on 127.0.0.1, to whoever has its token. It reads and writes only its projects. */
public final class PageServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final int MOST_THREADS = 24;
    private static final int FEWEST_THREADS = 4;

    /** A browser sends the cookies of every other local program too, since a cookie knows no port. */
    private static final int MOST_HEADER_BYTES = 256 << 10;

    private final Server jetty;
    private final RunningSearches searches;
    private final URI address;

    private PageServer(Server jetty, RunningSearches searches, URI address) {
        this.jetty = jetty;
        this.searches = searches;
        this.address = address;
    }

    /**
     * Starts a server with a new random token.
     *
     * @param port the port, or 0 for any that is free
     * @param projects the folder of the projects, which is made when the first is saved
     * @throws BindException if the port is taken or not allowed
     */
    public static PageServer start(int port, ServerLimits limits, Path projects) throws IOException {
        Server jetty = new Server(new QueuedThreadPool(MOST_THREADS, FEWEST_THREADS));
        ServerConnector connector = listen(jetty, port);
        AccessGuard guard = new AccessGuard(connector.getLocalPort());
        RunningSearches searches = new RunningSearches(limits.searches(), limits.bytesForEachSearch());
        ApiRoutes routes = new ApiRoutes(
                new RecentMemory(limits.cacheBytes()), searches, new ProjectFolder(projects), limits.uploadBytes());
        jetty.setHandler(new Router(guard, routes.byName(), limits.uploadBytes()));
        jetty.setErrorHandler(Router::refuseMalformed);
        LifeCycle.start(jetty);
        ServerSocket bound = ((ServerSocketChannel) connector.getTransport()).socket();
        String address = "http://" + bound.getInetAddress().getHostAddress() + ":" + bound.getLocalPort() + "/#token="
                + guard.token();
        return new PageServer(jetty, searches, URI.create(address));
    }

    private static ServerConnector listen(Server jetty, int port) throws IOException {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(MOST_HEADER_BYTES);
        ServerConnector connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(LOOPBACK);
        connector.setPort(port);
        try {
            connector.open();
        } catch (IOException failure) {
            throw failure.getCause() instanceof BindException taken ? taken : failure;
        }
        jetty.addConnector(connector);
        return connector;
    }

    /** Returns the page's address. The token follows the {@code #}, so a browser sends it only where the page does. */
    public URI address() {
        return address;
    }

    /** Returns how many solves and repairs are under way. */
    public int runningSearches() {
        return searches.count();
    }

    /** Ends the searches and stops listening. */
    @Override
    public void close() {
        searches.stopAll();
        LifeCycle.stop(jetty);
    }
}
