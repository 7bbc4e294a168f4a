package org.jointcheck.web;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.util.List;

/** Keeps other web sites out: a page elsewhere can make a browser send requests here, or point its own name at this address. */
final class Guard {
    private static final String POLICY =
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final int HTTP_PORT = 80;

    private Guard() {}

    static void admit(Context context) {
        context.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        int port = context.req().getLocalPort();
        String suffix = port == HTTP_PORT ? "" : ":" + port;
        List<String> own = List.of(WebServer.HOST + suffix, "localhost" + suffix);
        String host = context.header("Host");
        String origin = context.header("Origin");
        if (own.stream().noneMatch(name -> name.equalsIgnoreCase(host))) {
            throw new ForbiddenResponse("the Host must be " + String.join(" or ", own));
        }
        if (origin != null && own.stream().noneMatch(name -> origin.equalsIgnoreCase("http://" + name))) {
            throw new ForbiddenResponse("requests from other web sites are refused");
        }
    }
}
