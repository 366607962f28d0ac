package org.evenhand.instances.internal.limits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.TypedText;
import org.evenhand.instances.internal.draft.Draft;
import org.evenhand.instances.internal.draft.ListColumn;
import org.evenhand.instances.internal.draft.StatedLimit;
import org.evenhand.verifier.Limit;
import org.evenhand.verifier.internal.Control;
import org.evenhand.verifier.internal.English;
import org.evenhand.verifier.internal.Message;

/** Each item's least number of holders, of which a later one overrides an earlier. Equal ones become one limit. */
final class MinimumHolders {
    private static final Location OR_CLOSED = Location.of(Control.of("orClosed"));

    static final Message NONE_CAN_CLOSE =
            Message.of("No item can close while every copy must be handed out; pass {}.", Control.of("leftovers"));

    private record Least(int holders, Message origin, Location file) {}

    private final Draft draft;
    private final Capacities capacities;
    private final Map<String, Least> byItem = new LinkedHashMap<>();
    private final Map<String, Location> rows = new HashMap<>();

    MinimumHolders(Draft draft, Capacities capacities) {
        this.draft = draft;
        this.capacities = capacities;
    }

    void add(ListColumn column) {
        Message origin = column.origin();
        for (ListColumn.Filled cell : column.cells) {
            Least least = new Least(column.count(cell), origin, column.file);
            Least earlier = byItem.put(cell.subject(), least);
            if (earlier != null && earlier.origin.equals(origin) && earlier.holders != least.holders) {
                throw cell.place()
                        .error(Location.quote(cell.subject()) + " has two numbers in the " + column + "; keep one.");
            }
            rows.put(cell.subject(), cell.place());
        }
    }

    void setAll(int holders) {
        Location flag = Location.of(Control.of("minHolders"));
        if (holders < 0) {
            throw flag.error("The number of holders is " + holders + "; give 0 or more.");
        }
        Least least = new Least(holders, Message.just(Control.of("minHolders", String.valueOf(holders))), flag);
        draft.items.list().forEach(item -> byItem.put(item, least));
    }

    List<StatedLimit> limits(boolean orClosed) {
        if (orClosed && byItem.isEmpty()) {
            throw OR_CLOSED.error(
                    "There is no minimum to fall short of; pass {}, or give {} a column headed minimum.",
                    Control.of("minHolders", "N"),
                    Control.of("items"));
        }
        if (orClosed && !capacities.mayBeLeftOver()) {
            draft.warnings.add("idle flag", OR_CLOSED, NONE_CAN_CLOSE);
        }
        Map<Least, List<String>> alike = new LinkedHashMap<>();
        byItem.forEach((item, least) ->
                alike.computeIfAbsent(least, unused -> new ArrayList<>()).add(item));
        List<StatedLimit> limits = new ArrayList<>();
        alike.forEach((least, items) -> {
            List<String> offered = least.holders == 0 ? List.of() : capacities.offered(items, least.file);
            if (!offered.isEmpty()) {
                limits.add(limit(least, offered, orClosed));
            }
        });
        return limits;
    }

    private StatedLimit limit(Least least, List<String> items, boolean orClosed) {
        String name = "at least " + English.count(least.holders, "holder") + (orClosed ? " or none" : "");
        List<String> tooSmall = items.stream()
                .filter(item -> capacities.of(item) < least.holders)
                .toList();
        for (String item : tooSmall) {
            if (capacities.cameFrom(item, least.file)) {
                throw rows.getOrDefault(item, least.file)
                        .error("The limit " + Location.quote(name) + " is above the capacity of " + Location.quote(item)
                                + ", which is " + capacities.of(item) + "; change one of them.");
            }
        }
        if (orClosed && !tooSmall.isEmpty()) {
            draft.warnings.add(
                    "item that must close",
                    least.file,
                    TypedText.some(tooSmall) + " can only close, having fewer than " + least.holders + " copies.");
        }
        StatedLimit limit = new StatedLimit(name, least.file, least.origin);
        limit.per = Limit.Per.ITEM;
        limit.items = items;
        limit.min = least.holders;
        limit.orNone = orClosed;
        return limit;
    }
}
