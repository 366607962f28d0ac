package org.evenhand.instances.internal.json;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.evenhand.instances.internal.Location;
import org.evenhand.instances.internal.NameTable;
import org.evenhand.instances.internal.NamedBytes;
import org.evenhand.instances.internal.draft.RuleKey;
import org.evenhand.verifier.Allocation;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;

/** Reads an allocation: a bare map from agents to bundles, or a document such as a result that has one. */
public final class AllocationJson {
    static final String FORMAT = "evenhand-allocation/1";

    private AllocationJson() {}

    public static Allocation read(NamedBytes source, Instance instance) {
        if (!JsonIn.read(source, AllocationJson::isDocument)) {
            return JsonIn.read(source, in -> read(in, instance));
        }
        return JsonIn.read(source, in -> {
            Allocation allocation = null;
            String status = "";
            for (String key = in.nextKey(); key != null; key = in.nextKey()) {
                if (key.equals("format")) {
                    in.format(FORMAT, "evenhand-result/1");
                } else if (key.equals("status") && in.isText()) {
                    status = in.name("\"status\"");
                } else if (key.equals("allocation") && !in.isNull()) {
                    allocation = read(in, instance);
                } else {
                    in.skip();
                }
            }
            if (allocation == null || status.equals("infeasible") || status.equals("unknown")) {
                String why = status.isEmpty() ? "" : ", as its status is " + Location.quote(status);
                throw source.place().error("This file holds no allocation" + why + ".");
            }
            return allocation;
        });
    }

    /** Hands over the pairs of an allocation whose names may be unknown, and returns false if the file is something else. */
    public static boolean readPairs(NamedBytes source, Predicate<String> isAgent, ObjectAction action) {
        return JsonIn.read(source, in -> {
            boolean found = false;
            for (String key = in.nextKey(); key != null; key = in.nextKey()) {
                if (key.equals("allocation") && in.isObject()) {
                    readBundles(in, action);
                    return true;
                }
                found |= isAgent.test(key)
                        && in.isList()
                        && RuleKey.all().stream().map(RuleKey::json).noneMatch(key::equals);
                in.skip();
            }
            return found && JsonIn.read(source, bare -> readBundles(bare, action));
        });
    }

    private static boolean readBundles(JsonIn in, ObjectAction action) throws IOException {
        for (String agent = in.nextKey(); agent != null; agent = in.nextKey()) {
            for (String item : in.names("The bundle of " + Location.quote(agent))) {
                action.accept(agent, item, in.place());
            }
        }
        return true;
    }

    /** Takes a name from one of the objects that are listed under a key. */
    @FunctionalInterface
    public interface ObjectAction {
        void accept(String key, String name, Location place);
    }

    /** Returns whether a map's lists hold objects instead of names; or, if all are empty, are those of the items. */
    public static boolean listsObjects(NamedBytes source, Instance instance) {
        return JsonIn.read(source, in -> {
            List<String> keys = new ArrayList<>();
            for (String key = in.nextKey(); key != null; key = in.nextKey()) {
                if (!in.isList()) {
                    return false;
                }
                if (in.nextElement()) {
                    return in.isObject() && !JsonIn.read(source, AllocationJson::isDocument);
                }
                keys.add(key);
            }
            return !Set.copyOf(instance.agents()).containsAll(keys)
                    && Set.copyOf(instance.items()).containsAll(keys);
        });
    }

    /** Reads a map from keys to lists of objects, each of which has a name in this field. */
    public static void readObjects(NamedBytes source, String field, ObjectAction action) {
        JsonIn.read(source, in -> {
            for (String key = in.nextKey(); key != null; key = in.nextKey()) {
                in.expectList("The entry of " + Location.quote(key));
                while (in.nextElement()) {
                    action.accept(key, nameIn(in, field), in.place());
                }
            }
            return field;
        });
    }

    private static String nameIn(JsonIn in, String field) throws IOException {
        in.expectObject("An assignment");
        String name = null;
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            name = key.equals(field) ? in.name(Location.quote(field)) : name;
            in.skip();
        }
        if (name == null) {
            throw in.error("This assignment has no " + Location.quote(field) + "; add one.");
        }
        return name;
    }

    /** Agents may be called "format" or "allocation", but then their values are lists. */
    private static boolean isDocument(JsonIn in) throws IOException {
        for (String key = in.nextKey(); key != null; key = in.nextKey()) {
            if ((key.equals("format") && in.isText()) || (key.equals("allocation") && in.isObject())) {
                return true;
            }
            if (key.equals("preferences") && in.isObject()) {
                throw in.error("This is an instance where an allocation is expected; check the order of the files.");
            }
            in.skip();
        }
        return false;
    }

    static Allocation read(JsonIn in, Instance instance) throws IOException {
        int[][] bundles = new int[instance.agentCount()][0];
        in.expectObject("The allocation");
        for (String name = in.nextKey(); name != null; name = in.nextKey()) {
            int agent = number(in, instance, name, true);
            IntArrayList bundle = new IntArrayList();
            if (in.isText()) {
                bundle.add(number(in, instance, in.name("An item"), false));
            } else {
                in.expectList("The bundle of " + Location.quote(name));
                while (in.nextElement()) {
                    bundle.add(number(in, instance, in.name("An item"), false));
                }
            }
            bundles[agent] = bundle.toIntArray();
        }
        return Allocation.of(instance, bundles);
    }

    private static int number(JsonIn in, Instance instance, String name, boolean agent) {
        try {
            return agent ? instance.agentNumber(name) : instance.itemNumber(name);
        } catch (InvalidInputException e) {
            NameTable known = agent ? NameTable.agents() : NameTable.items();
            throw known.addAll(agent ? instance.agents() : instance.items(), in.place())
                    .unknown(name, in.place());
        }
    }
}
