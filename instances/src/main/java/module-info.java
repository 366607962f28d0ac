/** File formats and generators. */
// The friends are built later, and fastutil has a module name but no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module org.evenhand.instances {
    requires transitive org.evenhand.verifier;
    requires com.fasterxml.jackson.core;
    requires it.unimi.dsi.fastutil.core;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.apache.commons.csv;
    requires org.apache.poi.poi;
    requires org.dhatim.fastexcel;
    requires static org.jspecify;

    exports org.evenhand.instances;
    exports org.evenhand.instances.columns;
    exports org.evenhand.instances.format;
    exports org.evenhand.instances.generate;
    exports org.evenhand.instances.internal to
            org.evenhand.report,
            org.evenhand.web,
            org.evenhand.cli;
    exports org.evenhand.instances.internal.sentence to
            org.evenhand.web;
    exports org.evenhand.instances.internal.option to
            org.evenhand.report,
            org.evenhand.web,
            org.evenhand.cli;
}
