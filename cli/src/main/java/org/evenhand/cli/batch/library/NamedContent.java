package org.evenhand.cli.batch.library;

/** A file, a member of an archive or a line, under the name that the results give it. */
record NamedContent(String name, Content content) {}
