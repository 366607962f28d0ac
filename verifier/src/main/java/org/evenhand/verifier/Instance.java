package org.evenhand.verifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.evenhand.verifier.internal.Envy;
import org.evenhand.verifier.internal.Message;
import org.jspecify.annotations.Nullable;

/**
 * Agents, items, rankings and rules. Immutable and safe to share between threads. Agents and items are numbered from 0
 * in the order of {@link #agents()} and {@link #items()}; ranks start at 1.
 */
public final class Instance {
    /** The rules that belong to no one agent or item. */
    record Rules(
            List<Limit> limits,
            boolean leftovers,
            boolean allChores,
            Unranked unranked,
            GradeScale scale,
            Priorities priorities,
            Origins origins) {
        Rules renumbered(int[] newNumbers, int agentCount) {
            List<Limit> kept =
                    limits.stream().map(limit -> limit.renumbered(newNumbers)).toList();
            return new Rules(
                    kept,
                    leftovers,
                    allChores,
                    unranked,
                    scale,
                    priorities.renumbered(newNumbers, agentCount),
                    origins);
        }
    }

    private final NameIndex agentNames;
    private final Agent[] agents;
    private final NameIndex itemNames;
    private final NumberColumns columns;

    // The checks read these in their hot loops.
    private final int[] copies;
    private final int[] lengths;
    private final int[] weights;
    private final int[] maxItems;

    private final Rules rules;
    private final boolean hasLengths;
    private final boolean hasChores;
    private final boolean hasWishes;
    private final boolean equalWeights;
    private final boolean plain;
    private final Envy envy;

    /** By agent, its standing at each explicit item, if items have orders of their own. Looking each up would triple a check. */
    final int[][] standings;

    private volatile @Nullable String hash;

    Instance(List<String> agentNames, Agent[] agents, NameIndex itemNames, NumberColumns columns, Rules rules) {
        this.agentNames = new NameIndex("agent", agentNames);
        this.agents = agents;
        this.itemNames = itemNames;
        this.columns = columns;
        this.copies = columns.of(NumberColumn.COPIES).toIntArray();
        this.weights = columns.of(NumberColumn.WEIGHTS).toIntArray();
        this.maxItems = columns.of(NumberColumn.MAX_ITEMS).toIntArray();
        this.lengths = columns.of(NumberColumn.LENGTHS).toIntArray();
        boolean longer = false;
        for (int length : lengths) {
            longer |= length != 1;
        }
        this.hasLengths = longer;
        this.rules = rules;
        boolean chores = false;
        boolean wishes = false;
        boolean equal = true;
        boolean implicitLast = true;
        for (int agent = 0; agent < agents.length; agent++) {
            chores |= agents[agent].ranking.hasChores();
            implicitLast &= agents[agent].ranking.implicitLast();
            wishes |= agents[agent].listed.size() > 0;
            equal &= weights[agent] == weights[0];
        }
        this.hasChores = chores;
        this.hasWishes = wishes;
        this.equalWeights = equal;
        this.plain = equal && !chores && implicitLast;
        standings = new int[rules.priorities.differByItem() ? agents.length : 0][];
        Arrays.setAll(standings, agent -> rules.priorities.standings(agent, agents[agent].ranking.explicit.order));
        this.envy = new Envy(agents.length, this::weight, this::maxItems);
    }

    /** Returns an empty builder. */
    public static InstanceBuilder builder() {
        return new InstanceBuilder();
    }

    /** Returns a builder that holds this instance, for adding or overriding rules. */
    public InstanceBuilder toBuilder() {
        return new InstanceBuilder(this);
    }

    /** Returns this instance with only the given agents, in the given order. Items and limits' bounds stay as they are. */
    public Instance withAgents(int... kept) {
        if (kept.length == 0) {
            throw new InvalidInputException("No agent is left; keep at least one.");
        }
        List<String> names = new ArrayList<>();
        Agent[] chosen = new Agent[kept.length];
        int[] newNumbers = new int[agents.length];
        Arrays.fill(newNumbers, -1);
        for (int k = 0; k < kept.length; k++) {
            names.add(agentName(kept[k]));
            chosen[k] = agents[kept[k]];
            newNumbers[kept[k]] = k;
        }
        return new Instance(
                names, chosen, itemNames, columns.withAgents(kept), rules.renumbered(newNumbers, kept.length));
    }

    public int agentCount() {
        return agents.length;
    }

    public int itemCount() {
        return copies.length;
    }

    public List<String> agents() {
        return agentNames.list();
    }

    public List<String> items() {
        return itemNames.list();
    }

    public String agentName(int agent) {
        return agents().get(agent);
    }

    public String itemName(int item) {
        return items().get(item);
    }

    /** Returns an agent's number, or throws an {@link InvalidInputException} that offers the nearest name. */
    public int agentNumber(String name) {
        return agentNames.number(name);
    }

    /** Returns an item's number, or throws an {@link InvalidInputException} that offers the nearest name. */
    public int itemNumber(String name) {
        return itemNames.number(name);
    }

    /** Returns an agent's ranking as the input gave it, for writing the instance out again. */
    public Ranking listedRanking(int agent) {
        return agents[agent].listed;
    }

    /** Returns the words of the scale, best first; none if there is no scale. */
    public List<String> scale() {
        return rules.scale.words();
    }

    /** Returns the word of the scale that unranked items have, if the input gave one. */
    public Optional<String> unrankedGrade() {
        return rules.scale.unrankedWord();
    }

    /** Returns the word for each tier of {@link #listedRanking}; none if there is no scale. */
    public List<String> listedGrades(int agent) {
        List<String> words = scale();
        return Arrays.stream(agents[agent].listedGrades)
                .mapToObj(grade -> words.get(grade - 1))
                .toList();
    }

    /** Returns the ranking in force: forbidden goods are gone and unranked items are in. Takes O(m) to make. */
    public Ranking ranking(int agent) {
        return agents[agent].wholeRanking(itemCount());
    }

    /** Returns {@link #ranking} less the implicit items: those that the agent neither ranked nor named as chores. */
    public Ranking explicitRanking(int agent) {
        return agents[agent].ranking.explicit;
    }

    /** Returns the rank of a tier of {@link #explicitRanking}, tiers being numbered from 0. */
    public int explicitRank(int agent, int tier) {
        return agents[agent].ranking.rankOf(
                Objects.checkIndex(tier, explicitRanking(agent).tierCount()));
    }

    /** Returns the rank of the implicit items, which may be an explicit tier's too; 0 if none of them has a rank. */
    public int unrankedRank(int agent) {
        return agents[agent].ranking.implicitRank;
    }

    /** Returns the number of tiers of {@link #ranking}, which is the worst rank. */
    public int rankCount(int agent) {
        return agents[agent].ranking.rankCount();
    }

    /** Returns how many tiers of {@link #ranking} hold goods. The later tiers hold chores. */
    public int goodTiers(int agent) {
        return agents[agent].ranking.goodRanks;
    }

    /** Returns an item's rank for an agent, from 1, or 0 for a forbidden good. */
    public int rank(int agent, int item) {
        int rank = agents[agent].ranking.explicitRank(Objects.checkIndex(item, itemCount()), itemCount());
        return rank > 0 ? rank : agents[agent].implicitRank(item);
    }

    /** Returns the grade of an agent's items of a rank from 1. Unlike ranks, grades compare between agents. */
    public int grade(int agent, int rank) {
        Objects.checkIndex(rank - 1, rankCount(agent));
        return agents[agent].ranking.grade(rank);
    }

    /** Returns the place of an agent's items of a rank from 1. */
    public Place place(int agent, int rank) {
        int grade = grade(agent, rank);
        return new Place(grade, grade == GradeScale.LISTED && !rules.scale.exists() ? rank : 0);
    }

    public boolean isChore(int agent, int item) {
        return rules.allChores || Arrays.binarySearch(agents[agent].chores, item) >= 0;
    }

    /** Returns whether the agent may not hold the item, by name or because it left the item unranked. */
    public boolean isForbidden(int agent, int item) {
        Agent view = agents[agent];
        if (view.declaresForbidden(item)) {
            return true;
        }
        if (rules.unranked == Unranked.LAST) {
            return false;
        }
        return view.ranking.explicitRank(item, itemCount()) == 0 || view.ranking.isUnlistedChore(item);
    }

    /** Returns the items forbidden to an agent by name, ascending. See also {@link #unranked()}. */
    public int[] forbidden(int agent) {
        return agents[agent].forbidden.clone();
    }

    /** Returns how many items are forbidden to an agent by name, without copying them. */
    public int forbiddenCount(int agent) {
        return agents[agent].forbidden.length;
    }

    /** Returns the items that an agent must hold, ascending. */
    public int[] pinned(int agent) {
        return agents[agent].pinned.clone();
    }

    /** Returns an agent's chores by name, ascending. See also {@link #allChores()}. */
    public int[] chores(int agent) {
        return rules.allChores ? new int[0] : agents[agent].chores.clone();
    }

    /** Returns whether the input made every item a chore to everyone. */
    public boolean allChores() {
        return rules.allChores;
    }

    /** Returns whether anybody has a chore. */
    public boolean hasChores() {
        return hasChores;
    }

    /** Returns what a column holds for an agent or an item, by its number. */
    public int amount(NumberColumn column, int owner) {
        int amount = columns.of(column).getInt(owner);
        return amount == NumberColumns.EVERY_ITEM ? itemCount() : amount;
    }

    public int copies(int item) {
        return copies[item];
    }

    /** Returns how many units, such as time slots, a copy of an item fills. It counts that many times in the goals. */
    public int length(int item) {
        return lengths[item];
    }

    /** Returns whether some item's length is not 1. */
    public boolean hasLengths() {
        return hasLengths;
    }

    /** Returns the number of copies of all items together. */
    public long totalCopies() {
        long total = 0;
        for (int count : copies) {
            total += count;
        }
        return total;
    }

    public int weight(int agent) {
        return weights[agent];
    }

    /** Returns whether anybody listed anything. */
    public boolean hasWishes() {
        return hasWishes;
    }

    public boolean hasEqualWeights() {
        return equalWeights;
    }

    public int minItems(int agent) {
        return amount(NumberColumn.MIN_ITEMS, agent);
    }

    /** Returns the greatest size of an agent's bundle: the number of items, where the input sets none. */
    public int maxItems(int agent) {
        return maxItems[agent] < 0 ? itemCount() : maxItems[agent];
    }

    public List<Limit> limits() {
        return rules.limits;
    }

    /** Returns who comes first at each item. Without priorities, all agents are tied everywhere. */
    public Priorities priorities() {
        return rules.priorities;
    }

    /** Returns whether copies may stay unassigned. */
    public boolean leftovers() {
        return rules.leftovers;
    }

    public Unranked unranked() {
        return rules.unranked;
    }

    /** Returns whether the input gave any score. */
    public boolean hasScores() {
        for (Agent agent : agents) {
            if (agent.scores.items.length > 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns the items that an agent gave a score, ascending. */
    public int[] scoredItems(int agent) {
        return agents[agent].scores.items.clone();
    }

    /** Returns the score that an agent gave an item, or 0. */
    public double score(int agent, int item) {
        return agents[agent].scores.score(item);
    }

    /** Returns {@code sha256:} and a digest of names, rankings, grades, scores and rules, whatever file they came from. */
    public String hash() {
        String known = hash;
        if (known == null) {
            known = InstanceHash.of(this);
            hash = known;
        }
        return known;
    }

    /** Returns where a rule came from, such as a flag: for this agent, item or limit, or else for all. */
    public Optional<String> origin(Rule rule, @Nullable String owner) {
        return Origins.find(this, rule, owner).map(Message::toString);
    }

    NumberColumns columns() {
        return columns;
    }

    Origins origins() {
        return rules.origins;
    }

    /** Returns whether there are only goods, equal weights, and nothing ranked level with or below unranked items. */
    boolean isPlain() {
        return plain;
    }

    Envy envy() {
        return envy;
    }

    Agent agent(int agent) {
        return agents[agent];
    }

    /** Two instances are equal when their {@link #hash()} is. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Instance that && hash().equals(that.hash()));
    }

    @Override
    public int hashCode() {
        return hash().hashCode();
    }

    @Override
    public String toString() {
        return "Instance[" + agentCount() + " agents, " + itemCount() + " items]";
    }
}
