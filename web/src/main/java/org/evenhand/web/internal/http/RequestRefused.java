package org.evenhand.web.internal.http;

import org.eclipse.jetty.http.HttpStatus;
import org.evenhand.instances.internal.Refusal;
import org.evenhand.report.answer.Failure;
import org.evenhand.report.json.ErrorJson;
import org.evenhand.report.json.Json;
import org.evenhand.verifier.internal.Control;

/** Why a request gets no answer: an HTTP status, and an {@code evenhand-error/1} document. */
public final class RequestRefused extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final transient Failure failure;
    private final transient Json.Fields details;

    public RequestRefused(int status, String message) {
        this(status, message, json -> {});
    }

    /** Takes further fields for the document. */
    public RequestRefused(int status, String message, Json.Fields details) {
        this(status, new Failure(Failure.Fault.BAD_INPUT, message), details);
    }

    private RequestRefused(int status, Failure failure, Json.Fields details) {
        super(failure.message(), null, false, false);
        this.status = status;
        this.failure = failure;
        this.details = details;
    }

    /** Says what a thrown error means. A bug also leaves its stack trace on standard error. */
    public static RequestRefused of(Throwable thrown) {
        if (thrown instanceof RequestRefused refused) {
            return refused;
        }
        Failure failure = Failure.of(thrown);
        if (failure.kind() == Failure.Fault.BUG) {
            thrown.printStackTrace();
        }
        int status = switch (failure.kind()) {
            case BAD_INPUT -> HttpStatus.BAD_REQUEST_400;
            case OUT_OF_MEMORY -> HttpStatus.INSUFFICIENT_STORAGE_507;
            case BUG -> HttpStatus.INTERNAL_SERVER_ERROR_500;
        };
        return new RequestRefused(status, failure, json -> {});
    }

    int status() {
        return status;
    }

    public Json.Fields document() {
        return json -> {
            ErrorJson.write(json, failure);
            Refusal refusal = failure.refusal();
            if (refusal != null && refusal.message().parts(true).stream().anyMatch(Control.class::isInstance)) {
                Json.field(json, "parts", ErrorJson.parts(refusal.message(), true));
            }
            details.write(json);
        };
    }
}
