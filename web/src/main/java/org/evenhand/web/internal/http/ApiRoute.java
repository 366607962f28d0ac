package org.evenhand.web.internal.http;

import java.io.IOException;

/** Answers one kind of request, which has passed the guard. */
@FunctionalInterface
public interface ApiRoute {
    void answer(HttpCall call) throws IOException;
}
