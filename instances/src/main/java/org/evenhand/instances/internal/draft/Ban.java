package org.evenhand.instances.internal.draft;

import java.util.List;
import org.evenhand.instances.internal.Location;
import org.evenhand.verifier.internal.Message;

/** Items that are forbidden to many agents alike. However many those are, they share one list. */
public record Ban(List<String> agents, List<String> items, Location place, Message origin) {}
