package org.evenhand.verifier;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.evenhand.verifier.internal.Message;
import org.evenhand.verifier.internal.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Builds an {@link Instance}. Add items and agents first, then rules: a rule applies to those added so far, and
 * replaces the earlier rule of its kind for the agent or item that it names. Every method throws
 * {@link InvalidInputException} on an unknown name or a value out of range.
 */
public final class InstanceBuilder {
    private final NameIndex items = new NameIndex("item", List.of());
    private final NameIndex agents = new NameIndex("agent", List.of());
    private final List<AgentDraft> drafts = new ArrayList<>();

    private final List<Limit> limits = new ArrayList<>();
    private boolean itemsDeclared;
    private boolean leftovers;
    private boolean allChores;
    private Unranked unranked = Unranked.LAST;
    private List<String> scale = List.of();
    private @Nullable String unrankedGrade;
    private NumberColumns columns = new NumberColumns();
    private Origins origins = new Origins();
    private PrioritiesDraft priorities = new PrioritiesDraft(Priorities.NONE, 0);

    InstanceBuilder() {}

    InstanceBuilder(Instance source) {
        items(source.items());
        columns = source.columns().copy();
        for (String name : source.agents()) {
            drafts.add(new AgentDraft(source, agents.add(name)));
        }
        limits.addAll(source.limits());
        leftovers = source.leftovers();
        allChores = source.allChores();
        unranked = source.unranked();
        scale = source.scale();
        unrankedGrade = source.unrankedGrade().orElse(null);
        origins = source.origins().copy();
        priorities = new PrioritiesDraft(source.priorities(), source.itemCount());
    }

    /** Adds items in this order. Without this call, the items are those ranked, in order of first appearance. */
    public InstanceBuilder items(List<String> names) {
        for (String name : names) {
            items.add(name);
        }
        itemsDeclared = true;
        return this;
    }

    /** Adds an agent that ranks these items without ties, best first. */
    public InstanceBuilder agent(String name, String... ranking) {
        return agent(name, Arrays.stream(ranking).map(List::of).toList());
    }

    /** Adds an agent with these tiers, best first. */
    public InstanceBuilder agent(String name, List<? extends Collection<String>> tiers) {
        IntArrayList order = new IntArrayList();
        IntArrayList ends = new IntArrayList();
        for (Collection<String> tier : tiers) {
            for (String item : tier) {
                order.add(itemsDeclared ? items.number(item) : items.findOrAdd(item));
            }
            ends.add(order.size());
        }
        return agent(name, Ranking.of(order.toIntArray(), ends.toIntArray()));
    }

    /** Adds an agent whose ranking is given by item number. Agents may share one ranking. */
    public InstanceBuilder agent(String name, Ranking ranking) {
        agents.add(name);
        drafts.add(new AgentDraft(name, ranking));
        return this;
    }

    /** Gives every agent, or every item, this value in a column. */
    public InstanceBuilder amount(NumberColumn column, int value) {
        IntArrayList values = valuesOf(column);
        Arrays.fill(values.elements(), 0, values.size(), inRange(column, value, ""));
        if (column.rule().isPresent()) {
            origins.forgetOwners(column.rule().get());
        }
        return this;
    }

    /** Gives an agent, or an item, this value in a column. */
    public InstanceBuilder amount(NumberColumn column, String owner, int value) {
        int number = (column.ofAgents() ? agents : items).number(owner);
        valuesOf(column).set(number, inRange(column, value, owner));
        return this;
    }

    private IntArrayList valuesOf(NumberColumn column) {
        columns.extendTo(agents.size(), items.size());
        return columns.of(column);
    }

    /** Gives every item this many copies. */
    public InstanceBuilder copies(int count) {
        return amount(NumberColumn.COPIES, count);
    }

    /** Gives an item this many copies. An agent holds at most one. */
    public InstanceBuilder copies(String item, int count) {
        return amount(NumberColumn.COPIES, item, count);
    }

    /** Lets a copy of an item fill this many units, such as time slots. It counts that many times in the goals. */
    public InstanceBuilder length(String item, int units) {
        return amount(NumberColumn.LENGTHS, item, units);
    }

    /** Gives every agent this entitlement. */
    public InstanceBuilder weights(int weight) {
        return amount(NumberColumn.WEIGHTS, weight);
    }

    /** Gives an agent this entitlement. */
    public InstanceBuilder weight(String agent, int weight) {
        return amount(NumberColumn.WEIGHTS, agent, weight);
    }

    /** Sets the least size of every bundle. */
    public InstanceBuilder minItems(int count) {
        return amount(NumberColumn.MIN_ITEMS, count);
    }

    /** Sets the least size of an agent's bundle. */
    public InstanceBuilder minItems(String agent, int count) {
        return amount(NumberColumn.MIN_ITEMS, agent, count);
    }

    /** Sets the greatest size of every bundle. */
    public InstanceBuilder maxItems(int count) {
        return amount(NumberColumn.MAX_ITEMS, count);
    }

    /** Sets the greatest size of an agent's bundle. */
    public InstanceBuilder maxItems(String agent, int count) {
        return amount(NumberColumn.MAX_ITEMS, agent, count);
    }

    /** Sets the items that an agent may not hold. */
    public InstanceBuilder forbidden(String agent, Collection<String> names) {
        return forbidden(List.of(agent), names);
    }

    /** Sets the items that each of these agents may not hold. They share one list, however many they are. */
    public InstanceBuilder forbidden(Collection<String> agentNames, Collection<String> names) {
        int[] shared = numbers(names);
        for (String agent : agentNames) {
            draft(agent).forbidden = shared;
        }
        return this;
    }

    /** Sets the items that an agent must hold. */
    public InstanceBuilder pinned(String agent, Collection<String> names) {
        draft(agent).pinned = numbers(names);
        return this;
    }

    /** Sets an agent's chores, which must fill the last tiers of its ranking. */
    public InstanceBuilder chores(String agent, Collection<String> names) {
        draft(agent).chores = numbers(names);
        return this;
    }

    /** Sets whether every item is a chore to everyone, whatever {@link #chores} says. */
    public InstanceBuilder allChores(boolean all) {
        allChores = all;
        return this;
    }

    /** Adds the rule that nobody holds more than {@code max} of these items. */
    public InstanceBuilder limit(String name, Collection<String> names, int max) {

        limits.add(new Limit(name, IntArrayList.wrap(numbers(names)), inRange(0, Integer.MAX_VALUE, max, "max", name)));
        return this;
    }

    /** Adds a limit of any kind, by the numbers of the agents and items added so far. */
    public InstanceBuilder limit(Limit limit) {
        LimitValidation.validate(limit, agents, items);
        limits.add(limit);
        return this;
    }

    /** Drops the limits added so far. */
    public InstanceBuilder clearLimits() {
        limits.clear();
        origins.forgetOwners(Rule.LIMITS);
        return this;
    }

    /** Sets one order of the agents for all items, in tiers. Those left out are tied last. It breaks the ties of an item's own. */
    public InstanceBuilder priorities(List<? extends Collection<String>> tiers) {
        priorities.common = PrioritiesDraft.order(tiers, agents, "The order of priority");
        return this;
    }

    /** Sets an item's own order of the agents, in tiers. Those left out are tied last. */
    public InstanceBuilder priorities(String item, List<? extends Collection<String>> tiers) {
        priorities.byItem.put(
                items.number(item), PrioritiesDraft.order(tiers, agents, "The order of " + Spelling.quote(item)));
        return this;
    }

    /** Breaks all ties in the priorities by {@linkplain Priorities#ticket tickets} drawn from this text. */
    public InstanceBuilder lottery(String text) {
        if (text.isBlank()) {
            throw new InvalidInputException(
                    "The lottery's text is blank; give a text that was announced, such as a date.");
        }
        priorities.lottery = text;
        return this;
    }

    /** Drops the orders and the lottery given so far. */
    public InstanceBuilder clearPriorities() {
        priorities = new PrioritiesDraft(Priorities.NONE, 0);
        return this;
    }

    /** Sets whether copies may stay unassigned. */
    public InstanceBuilder leftovers(boolean allowed) {
        leftovers = allowed;
        return this;
    }

    /** Sets what an item's absence from a ranking means. */
    public InstanceBuilder unranked(Unranked meaning) {
        unranked = meaning;
        return this;
    }

    /** Sets the words in which agents grade their tiers, best first. Every listed tier then needs one. */
    public InstanceBuilder scale(List<String> words) {
        scale = List.copyOf(words);
        return this;
    }

    /** Sets the word of the scale that unranked items have. Without one they are tied last, past the scale. */
    public InstanceBuilder unrankedGrade(String word) {
        unrankedGrade = word;
        return this;
    }

    /** Gives a word of the scale to each tier of an agent that is not empty, never a better word after a worse. */
    public InstanceBuilder grades(String agent, List<String> words) {
        draft(agent).grades = List.copyOf(words);
        return this;
    }

    /**
     * Records where a rule came from, for messages. Setting a rule for all forgets the origins of single owners.
     *
     * @param owner the name of the agent, item or limit whose rule it is, or null for all
     * @param phrase such as {@code --max-items} or {@code the column "minimum" of loads.csv}
     */
    public InstanceBuilder origin(Rule rule, @Nullable String owner, String phrase) {
        Origins.put(this, rule, owner, Message.just(phrase));
        return this;
    }

    Origins origins() {
        return origins;
    }

    /** Sets an agent's scores, by item number. They serve the score objective only; other items score 0. */
    public InstanceBuilder scores(String agent, int[] itemNumbers, double[] values) {
        AgentDraft draft = draft(agent);
        if (itemNumbers.length != values.length) {
            throw draft.error("has " + values.length + " scores for " + itemNumbers.length + " items.");
        }
        AgentScores scores = AgentScores.of(itemNumbers, values);
        for (int k = 0; k < values.length; k++) {
            int item = scores.items[k];
            if (item < 0 || item >= items.size()) {
                throw draft.error("scores item number " + item + ", but there are " + items.size() + " items.");
            }
            if (!Double.isFinite(scores.values[k]) || (k > 0 && scores.items[k - 1] == item)) {
                throw draft.error("gives " + items.quoted(item) + " the score " + scores.values[k]
                        + "; give each item one finite number.");
            }
        }
        draft.scores = scores;
        return this;
    }

    /**
     * Returns the instance.
     *
     * @throws InvalidInputException if an entry contradicts another, such as a pinned item that is forbidden
     */
    public Instance build() {
        if (drafts.isEmpty()) {
            throw new InvalidInputException("There are no agents; give at least one ranking.");
        }
        Instance.Rules rules = new Instance.Rules(
                List.copyOf(limits),
                leftovers,
                allChores,
                unranked,
                new GradeScale(scale, unrankedGrade),
                priorities.finish(agents, items.size()),
                origins.copy());
        AgentFinisher finisher = new AgentFinisher(items, rules);
        Agent[] finished = new Agent[drafts.size()];
        IntArrayList least = valuesOf(NumberColumn.MIN_ITEMS);
        IntArrayList most = valuesOf(NumberColumn.MAX_ITEMS);
        for (int agent = 0; agent < finished.length; agent++) {
            finished[agent] = finisher.finish(drafts.get(agent), least.getInt(agent), most.getInt(agent));
        }
        return new Instance(agents.list(), finished, new NameIndex("item", items.list()), columns.copy(), rules);
    }

    private AgentDraft draft(String agent) {
        return drafts.get(agents.number(agent));
    }

    private int[] numbers(Collection<String> names) {
        ItemSet set = new ItemSet();
        for (String name : names) {
            set.add(items.number(name));
        }
        return set.sorted();
    }

    private static int inRange(NumberColumn column, int value, String owner) {
        return inRange(column.least, column.most, value, column.key(), owner);
    }

    private static int inRange(int least, int most, int value, String key, String owner) {
        if (value < least || value > most) {
            String entry = owner.isEmpty() ? key : key + " of " + Spelling.quote(owner);
            String range = value < least ? "a whole number of " + least + " or more" : "at most " + most;
            throw new InvalidInputException(entry + " is " + value + "; give " + range + ".");
        }
        return value;
    }
}
