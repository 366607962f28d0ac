package org.evenhand.verifier;

import java.util.List;

/** An agent while its instance is being built: what the input has declared so far. */
final class AgentDraft {
    final String name;
    final Ranking listed;

    // Each ascends, and is never changed, so agents may share one.
    int[] forbidden = ItemSet.EMPTY;
    int[] pinned = ItemSet.EMPTY;
    int[] chores = ItemSet.EMPTY;
    List<String> grades = List.of();
    AgentScores scores = AgentScores.NONE;

    AgentDraft(String name, Ranking listed) {
        this.name = name;
        this.listed = listed;
    }

    AgentDraft(Instance source, int number) {
        this(source.agentName(number), source.listedRanking(number));
        Agent agent = source.agent(number);
        forbidden = agent.forbidden;
        pinned = agent.pinned;
        chores = agent.chores;
        grades = source.listedGrades(number);
        scores = agent.scores;
    }

    ContradictionException error(String complaint, Rule... atOdds) {
        return new ContradictionException(name, complaint, atOdds);
    }
}
