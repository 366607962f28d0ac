package org.evenhand.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.evenhand.report.json.Json;

/** One request and its response, for a route that blocks. */
public final class HttpCall {
    public static final String JSON = "application/json";

    private static final int MEGABYTE = 1 << 20;

    private final Request request;
    private final Response response;
    private final int mostBytes;

    HttpCall(Request request, Response response, int mostBytes) {
        this.request = request;
        this.response = response;
        this.mostBytes = mostBytes;
    }

    /** Reads the whole body. One that is too large is refused unread if it declares its length. */
    public byte[] body() throws IOException {
        return body(1);
    }

    /** As {@link #body()}, for a body that may hold this many of the largest files. */
    public byte[] body(int files) throws IOException {
        int most = files * mostBytes;
        if (request.getLength() > most) {
            throw tooLarge(most);
        }
        byte[] body = Content.Source.asInputStream(request).readNBytes(most + 1);
        if (body.length > most) {
            throw tooLarge(most);
        }
        return body;
    }

    private static RequestRefused tooLarge(int mostBytes) {
        String limit = mostBytes % MEGABYTE == 0 ? mostBytes / MEGABYTE + " MB" : mostBytes + " bytes";
        return new RequestRefused(
                HttpStatus.PAYLOAD_TOO_LARGE_413,
                "This is more than the " + limit + " that the page takes. The command line reads larger files.");
    }

    public boolean accepts(String type) {
        return request.getHeaders().contains(HttpHeader.ACCEPT, type);
    }

    /** Returns a JSON object as one line of UTF-8, with its line end. */
    public static byte[] line(Json.Fields document) {
        return (Json.line(document) + "\n").getBytes(UTF_8);
    }

    public void send(Json.Fields document) throws IOException {
        send(JSON, line(document));
    }

    public void send(String type, byte[] content) throws IOException {
        closeUnlessRead(request, response);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
        Content.Sink.write(response, true, ByteBuffer.wrap(content));
    }

    /** Returns the response as an unbuffered stream. Its first write sends the status, which no refusal can then change. */
    public OutputStream stream(String type) {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, type);
        return Content.Sink.asOutputStream(response);
    }

    /**
     * Jetty ends a connection on which part of a body is still to come. The answer has to say so, or the client would
     * send its next request there and lose it.
     */
    static void closeUnlessRead(Request request, Response response) {
        if (!request.consumeAvailable()) {
            response.getHeaders().put(HttpHeader.CONNECTION, "close");
        }
    }

    public boolean hasBegunToAnswer() {
        return response.isCommitted();
    }
}
