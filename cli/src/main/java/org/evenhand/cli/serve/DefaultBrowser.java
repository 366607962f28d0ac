package org.evenhand.cli.serve;

import java.io.IOException;
import java.net.URI;
import java.util.List;

/** Opens an address through the system's own opener. {@code java.awt.Desktop} would need a runtime with a toolkit. */
final class DefaultBrowser {
    private DefaultBrowser() {}

    /** Returns whether the opener could be started. */
    static boolean open(URI address) {
        String system = System.getProperty("os.name", "");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address.toString())
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address.toString());
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .getOutputStream()
                    .close();
            return true;
        } catch (IOException noOpener) {
            return false;
        }
    }
}
