/** The model of fair allocation, and its checks. */
// The friends are built later, and fastutil has a module name but no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module org.evenhand.verifier {
    requires it.unimi.dsi.fastutil.core;
    requires static org.jspecify;

    exports org.evenhand.verifier;
    exports org.evenhand.verifier.internal to
            org.evenhand.instances,
            org.evenhand.search,
            org.evenhand.report,
            org.evenhand.web,
            org.evenhand.cli;
    exports org.evenhand.verifier.internal.forms to
            org.evenhand.instances,
            org.evenhand.search,
            org.evenhand.report,
            org.evenhand.web,
            org.evenhand.cli;
}
