package org.evenhand.instances.generate;

import java.util.Locale;
import org.evenhand.verifier.Instance;
import org.evenhand.verifier.InvalidInputException;

/**
 * Lifelike instances, with short lists and the rules that go with them. Drawing one takes time about linear in what it
 * lists. Its agents are a1, a2, ... and its items g1, g2, .... A fair allocation surely exists where the rules let copies be
 * left over and ask for no minimum, and is likely elsewhere.
 */
public enum Scenario {
    /** Three reviews a paper. Each reviewer has two tiers of 15 and 45 bids, and 10 conflicts. */
    REVIEWS(300, 500, 3, 1),
    /** As {@link #REVIEWS}, on a scale, with 20 bids of no below the papers that have no bid. */
    BIDS(300, 500, 3, 1),
    /** One place each, from 8 choices, with seats for 110% of the agents. */
    PLACES(2000, 200, 1, 1),
    /** Four courses each, from 12 choices, with seats for 110% of the demand and one course in each of 20 slots. */
    COURSES(500, 60, 1, 1),
    /** One of 7 listed projects each, in teams of 3 to 5 or none. */
    TEAMS(400, 160, 3, 1),
    /** One project each, from 5 choices, under supervisors who take fewer students than their projects could. */
    SUPERVISORS(50, 90, 1, 1),
    /** As {@link #BIDS}, with a senior reviewer on each paper and no two from one institute. */
    SENIORS(150, 180, 12, 1),
    /** Exactly one workshop in each of 3 slots. A workshop runs at two fifths of its seats or not at all. */
    WORKSHOPS(150, 30, 1, 3),
    /** One project each, with pairs that stay together, threes that stay apart, and a cap on first-years. */
    FRIENDS(200, 30, 1, 1),
    /** Up to three courses each, of 2 to 4 credits, within 9 credits and with one course in a slot. */
    CREDITS(100, 24, 1, 1),
    /** Two shifts a day from a poll, with rest between shifts, a fair share of weekends, and a key holder on each. */
    ROTA(14, 56, 7, 1),
    /** One tutorial each, from 2 to 4 choices. A quarter did not answer. */
    TUTORIALS(240, 12, 1, 1),
    /** From 1 to 6 sections each, rated in tiers, with seats for 95% of the demand and times that overlap. */
    ENROLMENT(700, 100, 1, 1),
    /** One class in each of 6 periods, from 10 choices. Every class runs in every period, and nobody takes one twice. */
    PERIODS(400, 180, 1, 1);

    private static final int MAX_SIZE = 1_000_000;

    /** Everyone answers for every shift of a rota. */
    private static final long MAX_POLL_CELLS = 20_000_000;

    private final int usualAgents;
    private final int usualItems;
    private final int leastAgents;
    private final int leastItems;

    Scenario(int usualAgents, int usualItems, int leastAgents, int leastItems) {
        this.usualAgents = usualAgents;
        this.usualItems = usualItems;
        this.leastAgents = leastAgents;
        this.leastItems = leastItems;
    }

    /** Returns a lifelike number of agents. */
    public int usualAgents() {
        return usualAgents;
    }

    /** Returns a lifelike number of items. */
    public int usualItems() {
        return usualItems;
    }

    /** Throws the {@link InvalidInputException} that {@link #instance(int, int, long)} would, without drawing anything. */
    public void checkSize(int agents, int items) {
        String of = " for " + name().toLowerCase(Locale.ROOT);
        Generator.requireAtLeast(leastAgents, agents, "number of agents" + of);
        Generator.requireAtLeast(leastItems, items, "number of items" + of);
        Generator.requireAtMost(MAX_SIZE, agents, "number of agents");
        Generator.requireAtMost(MAX_SIZE, items, "number of items");
        if (this == ROTA) {
            Generator.requireAtMost(MAX_POLL_CELLS, (long) agents * items, "number of agents times items" + of);
        }
    }

    /** Returns the instance for this seed, at the usual size. */
    public Instance instance(long seed) {
        return instance(usualAgents, usualItems, seed);
    }

    /** Returns the instance for this size and seed. */
    public Instance instance(int agents, int items, long seed) {
        checkSize(agents, items);
        Sketch sketch = new Sketch(agents, items, seed);
        return switch (this) {
            case REVIEWS -> Conferences.reviews(sketch);
            case BIDS -> Conferences.bids(sketch);
            case SENIORS -> Conferences.seniors(sketch);
            case PLACES -> Placements.places(sketch);
            case TEAMS -> Placements.teams(sketch);
            case SUPERVISORS -> Placements.supervisors(sketch);
            case FRIENDS -> Placements.friends(sketch);
            case TUTORIALS -> Placements.tutorials(sketch);
            case COURSES -> Timetables.courses(sketch);
            case WORKSHOPS -> Timetables.workshops(sketch);
            case CREDITS -> Timetables.credits(sketch);
            case ROTA -> Timetables.rota(sketch);
            case ENROLMENT -> Crowds.enrolment(sketch);
            case PERIODS -> Crowds.periods(sketch);
        };
    }
}
