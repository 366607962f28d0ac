package org.evenhand.web.internal.http;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Puts every request past the guard, hands it to its route or file, and turns whatever goes wrong into a refusal. */
public final class Router extends Handler.Abstract {
    private static final String API = "/api/";

    /** Only the page's own files may run or load, it may talk only to this server, and no string becomes markup. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
            + " require-trusted-types-for 'script'; trusted-types 'none'";

    private static final HttpFields PROTECTIONS = HttpFields.build()
            .put("Content-Security-Policy", POLICY)
            .put("Cross-Origin-Opener-Policy", "same-origin")
            .put("Cross-Origin-Resource-Policy", "same-origin")
            .put("Referrer-Policy", "same-origin")
            .put("X-Content-Type-Options", "nosniff")
            .put(HttpHeader.CACHE_CONTROL, "no-store")
            .asImmutable();

    private final AccessGuard guard;
    private final Map<String, ApiRoute> routes;
    private final int mostBytes;

    public Router(AccessGuard guard, Map<String, ApiRoute> routes, int mostBytes) {
        this.guard = guard;
        this.routes = Map.copyOf(routes);
        this.mostBytes = mostBytes;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        PROTECTIONS.forEach(response.getHeaders()::put);
        try {
            dispatch(request, response);
            callback.succeeded();
        } catch (IOException | RuntimeException | Error thrown) {
            RequestRefused refused = RequestRefused.of(thrown);
            if (response.isCommitted()) {
                callback.failed(thrown);
            } else {
                refuse(refused, request, response, callback);
            }
        }
        return true;
    }

    private void dispatch(Request request, Response response) throws IOException {
        guard.requireOwnSite(request.getHeaders());
        String path = Request.getPathInContext(request);
        HttpCall call = new HttpCall(request, response, mostBytes);
        if (!path.startsWith(API)) {
            requireMethod("GET", request, response);
            PageFiles.send(path, call);
            return;
        }
        guard.requireToken(request.getHeaders());
        ApiRoute route = routes.get(path.substring(API.length()));
        if (route == null) {
            throw new RequestRefused(
                    HttpStatus.NOT_FOUND_404, "There is no such route. Try /api/solve, /api/repair or /api/verify.");
        }
        requireMethod("POST", request, response);
        route.answer(call);
    }

    private static void requireMethod(String method, Request request, Response response) {
        String given = request.getMethod();
        if (!given.equals(method) && !(method.equals("GET") && given.equals("HEAD"))) {
            response.getHeaders().put(HttpHeader.ALLOW, method);
            throw new RequestRefused(HttpStatus.METHOD_NOT_ALLOWED_405, "Use " + method + " here.");
        }
    }

    /** Answers what the server itself rejects, in the form of every other refusal and with no word of the request. */
    public static boolean refuseMalformed(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        // Where a malformed request ends is unknown, so no other can follow it.
        response.getHeaders().put(HttpHeader.CONNECTION, "close");
        PROTECTIONS.forEach(response.getHeaders()::put);
        refuse(new RequestRefused(status, HttpStatus.getMessage(status) + "."), request, response, callback);
        return true;
    }

    private static void refuse(RequestRefused refused, Request request, Response response, Callback callback) {
        HttpCall.closeUnlessRead(request, response);
        response.setStatus(refused.status());
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, HttpCall.JSON);
        if (refused.status() == HttpStatus.UNAUTHORIZED_401) {
            response.getHeaders().put(HttpHeader.WWW_AUTHENTICATE, "Bearer");
        }
        response.write(true, ByteBuffer.wrap(HttpCall.line(refused.document())), callback);
    }
}
