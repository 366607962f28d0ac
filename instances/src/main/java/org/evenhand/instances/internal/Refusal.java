package org.evenhand.instances.internal;

import org.evenhand.verifier.internal.Message;

/** An exception for bad input that keeps what it has to say as data. */
public interface Refusal {
    Location place();

    /** Returns the whole message, which begins with the place. */
    Message message();

    /** Returns the message of any exception. */
    static Message messageOf(Throwable thrown) {
        return thrown instanceof Refusal refusal
                ? refusal.message()
                : Message.just(String.valueOf(thrown.getMessage()));
    }
}
