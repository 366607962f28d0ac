package org.evenhand.web.internal.request;

import org.evenhand.instances.ReadOptions;
import org.evenhand.instances.Reading;
import org.evenhand.verifier.Instance;

/**
 * The instance that a request is about.
 *
 * @param title what its owner knows it by
 * @param instance the instance with all of the request's edits
 * @param reading how its file was read, before the edits
 * @param options the options with which it was read
 */
public record LoadedInstance(String title, Instance instance, Reading reading, ReadOptions options) {}
