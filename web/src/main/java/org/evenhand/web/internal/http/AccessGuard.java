package org.evenhand.web.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;

/**
 * Decides who may ask. The Host keeps out a site whose name was made to point at this computer, the Origin keeps out
 * other sites' scripts, and the token keeps out the computer's other users.
 */
public final class AccessGuard {
    private static final int TOKEN_BYTES = 24;
    private static final int IMPLIED_PORT = 80;
    private static final String SCHEME = "Bearer ";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final List<String> hosts;
    private final String token;

    public AccessGuard(int port) {
        String suffix = port == IMPLIED_PORT ? "" : ":" + port;
        hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
        byte[] secret = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(secret);
        token = HexFormat.of().formatHex(secret);
    }

    public String token() {
        return token;
    }

    void requireOwnSite(HttpFields headers) {
        String host = String.valueOf(headers.get(HttpHeader.HOST)).toLowerCase(Locale.ROOT);
        if (!hosts.contains(host)) {
            throw new RequestRefused(HttpStatus.FORBIDDEN_403, "The Host must be " + String.join(" or ", hosts) + ".");
        }
        if (!headers.getValuesList(HttpHeader.ORIGIN).stream().allMatch(("http://" + host)::equals)) {
            throw new RequestRefused(HttpStatus.FORBIDDEN_403, "A page of another Origin may not ask.");
        }
    }

    void requireToken(HttpFields headers) {
        String given = String.valueOf(headers.get(HttpHeader.AUTHORIZATION));
        boolean isRight = given.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                && MessageDigest.isEqual(
                        token.getBytes(UTF_8), given.substring(SCHEME.length()).getBytes(UTF_8));
        if (!isRight) {
            throw new RequestRefused(
                    HttpStatus.UNAUTHORIZED_401,
                    "The token is missing or wrong. Send \"Authorization: Bearer TOKEN\", with the token from the"
                            + " address that serve printed.");
        }
    }
}
