package org.evenhand.verifier;

import static org.evenhand.verifier.IncrementalCheck.NOBODY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The {@link IncrementalCheck} over your own objects, for a solver's incremental score. It takes changes in any order: an
 * item may reach its new holder before it leaves the old one, and may have any number of holders. Each assignment counts
 * as a copy. It judges envy alone, and is not safe to share between threads.
 *
 * <p>A solver undoes most of its moves. So changes only wait here, and a waiting move or swap is scored as a difference.
 * The check itself changes only for what is still there at the next question.
 *
 * @param <A> the class of the agents
 * @param <I> the class of the items
 */
public final class EnvyTally<A, I> {
    private static final class Member {
        int additions;
        int number = NOBODY;
    }

    /** One copy of an item, which is an item of its own in the check. */
    private static final class Copy {
        final int number;

        @Nullable
        Member holder;

        @Nullable
        Copy next;

        boolean touched;

        /** The last question at which the check had another holder for it. */
        long differedAt = -1;

        Copy(int number) {
            this.number = number;
        }

        int owner() {
            return holder == null ? NOBODY : holder.number;
        }
    }

    private record Arrival<T>(Member holder, T item) {}

    /** Finds by identity first, since hashing a user's object can cost more than scoring a move. */
    private static final class Lookup<K, V> {
        final Map<K, V> byEquality = new LinkedHashMap<>();
        private final Map<K, V> byIdentity = new IdentityHashMap<>();
        private final Function<K, V> make;

        Lookup(Function<K, V> make) {
            this.make = key -> {
                V value = make.apply(key);
                byIdentity.put(key, value);
                return value;
            };
        }

        V get(K key) {
            V value = byIdentity.get(key);
            return value != null ? value : byEquality.computeIfAbsent(key, make);
        }
    }

    private final Preferences<A, I> preferences;
    private final Fairness fairness;
    private final List<I> items = new ArrayList<>();
    private final List<Copy> copies = new ArrayList<>();
    private final Lookup<A, Member> members = new Lookup<>(agent -> new Member());
    private final Lookup<I, Copy> firstCopies = new Lookup<>(this::newCopy);
    private final List<Copy> touched = new ArrayList<>();
    private final List<Copy> due = new ArrayList<>();

    /** The assignments for which no copy was free. */
    private final List<Arrival<I>> arrivals = new ArrayList<>();

    private @Nullable ObjectInstance<A, I> numbered;
    private @Nullable IncrementalCheck check;

    /** Each copy's holder in the check. Answers share the array, so it is replaced and never changed. */
    private int[] owners = {};

    /** How many agents have come or gone since the check was made. */
    private int misplaced;

    private long questions;

    /** Begins with nothing assigned. Agents that are not given here or added later have no part in envy. */
    public EnvyTally(
            Preferences<A, I> preferences,
            Fairness fairness,
            Collection<? extends A> agents,
            Collection<? extends I> items) {
        this.preferences = preferences.withCopies(item -> 1);
        this.fairness = fairness;
        agents.forEach(this::addAgent);
        items.forEach(this::addItem);
    }

    /** Lets an agent envy and be envied, even while it holds nothing. */
    public void addAgent(A agent) {
        count(members.get(agent), 1);
    }

    /** Takes back one {@link #addAgent}. What the agent holds then counts for nobody. */
    public void removeAgent(A agent) {
        count(members.get(agent), -1);
    }

    private void count(Member member, int change) {
        boolean before = member.additions > 0;
        member.additions += change;
        if (before != (member.additions > 0)) {
            misplaced += before == (member.number != NOBODY) ? 1 : -1;
        }
    }

    /** Makes an item known. Each item that first turns up in {@link #assign} has all the rankings made again. */
    public void addItem(I item) {
        firstCopies.get(item);
    }

    /** Gives an agent a copy of an item. With null for the agent, it does nothing. */
    public void assign(@Nullable A agent, I item) {
        if (agent != null) {
            Member member = members.get(agent);
            if (!pass(item, null, member)) {
                arrivals.add(new Arrival<>(member, item));
            }
        }
    }

    /** Takes back one {@link #assign}. */
    public void unassign(@Nullable A agent, I item) {
        if (agent != null) {
            Member member = members.get(agent);
            boolean waited = !arrivals.isEmpty() && arrivals.remove(new Arrival<>(member, item));
            if (!waited && !pass(item, member, null)) {
                throw new IllegalArgumentException(
                        agent + " does not hold " + item + "; call unassign before the holder changes.");
            }
        }
    }

    private boolean pass(I item, @Nullable Member from, @Nullable Member to) {
        for (Copy copy = firstCopies.get(item); copy != null; copy = copy.next) {
            if (copy.holder == from) {
                copy.holder = to;
                if (!copy.touched) {
                    copy.touched = true;
                    touched.add(copy);
                }
                return true;
            }
        }
        return false;
    }

    private Copy newCopy(I item) {
        Copy copy = new Copy(copies.size());
        copies.add(copy);
        items.add(item);
        return copy;
    }

    /** Returns how unfair the bundles are now. */
    public Unfairness<A> unfairness() {
        for (Arrival<I> arrival : arrivals) {
            if (!pass(arrival.item, null, arrival.holder)) {
                Copy first = firstCopies.get(arrival.item);
                Copy more = newCopy(arrival.item);
                more.holder = arrival.holder;
                more.next = first.next;
                first.next = more;
            }
        }
        arrivals.clear();
        if (misplaced > 0 || owners.length < copies.size()) {
            rebuild();
        }
        if (check == null || numbered == null) {
            if (touched.stream().anyMatch(copy -> copy.holder != null)) {
                throw new InvalidInputException("Items have holders, but there are no agents. In a constraint stream,"
                        + " the agents must be problem facts or entities, and the stream must include them.");
            }
            return new Unfairness<>(0, fairness, List.of(), () -> {
                throw new IllegalStateException("Without agents there is no allocation.");
            });
        }
        return score(check, numbered);
    }

    private void rebuild() {
        List<A> agents = new ArrayList<>();
        members.byEquality.forEach((agent, member) -> {
            member.number = member.additions > 0 ? agents.size() : NOBODY;
            if (member.additions > 0) {
                agents.add(agent);
            }
        });
        misplaced = 0;
        owners = copies.stream().mapToInt(Copy::owner).toArray();
        numbered = agents.isEmpty() || items.isEmpty() ? null : preferences.among(agents, items);
        check = numbered == null ? null : new IncrementalCheck(numbered.allocation(owners), fairness);
    }

    private Unfairness<A> score(IncrementalCheck check, ObjectInstance<A, I> numbered) {
        questions++;
        // A difference seen twice running is a step that the solver took, or the undoing of a move that was made here.
        settle(check, false);
        long delta = 0;
        if (touched.size() == 1) {
            Copy one = touched.get(0);
            delta = check.moveDelta(one.number, owners[one.number], one.owner());
        } else if (isSwap(touched)) {
            Copy one = touched.get(0);
            Copy other = touched.get(1);
            delta = check.swapDelta(other.owner(), one.number, one.owner(), other.number);
        } else {
            settle(check, true);
        }
        int[] settled = owners;
        int[] waiting = new int[2 * touched.size()];
        for (int at = 0; at < touched.size(); at++) {
            waiting[2 * at] = touched.get(at).number;
            waiting[2 * at + 1] = touched.get(at).owner();
        }
        return new Unfairness<>(check.violations() + delta, fairness, numbered.agents, () -> {
            int[] now = settled.clone();
            for (int at = 0; at < waiting.length; at += 2) {
                now[waiting[at]] = waiting[at + 1];
            }
            return numbered.allocation(now);
        });
    }

    private boolean isSwap(List<Copy> changed) {
        return changed.size() == 2
                && takesFrom(changed.get(0), changed.get(1))
                && takesFrom(changed.get(1), changed.get(0));
    }

    private boolean takesFrom(Copy copy, Copy other) {
        return copy.owner() != NOBODY && copy.owner() == owners[other.number];
    }

    /** Makes the waiting changes in the check, or only those that are not new, and keeps the rest waiting. */
    private void settle(IncrementalCheck check, boolean all) {
        int kept = 0;
        for (int at = 0; at < touched.size(); at++) {
            Copy copy = touched.get(at);
            copy.touched = false;
            if (copy.owner() == owners[copy.number]) {
                continue;
            }
            if (all || copy.differedAt == questions - 1) {
                due.add(copy);
            } else {
                copy.touched = true;
                touched.set(kept++, copy);
            }
            copy.differedAt = questions;
        }
        while (touched.size() > kept) {
            touched.remove(touched.size() - 1);
        }
        if (due.isEmpty()) {
            return;
        }
        if (isSwap(due)) {
            check.swap(due.get(1).owner(), due.get(0).number, due.get(0).owner(), due.get(1).number);
        } else {
            due.forEach(copy -> check.move(copy.number, owners[copy.number], copy.owner()));
        }
        owners = owners.clone();
        due.forEach(copy -> owners[copy.number] = copy.owner());
        due.clear();
    }
}
