package org.evenhand.verifier;

import java.util.List;

/** An agent while its instance is being built: what the input has declared so far. */
final class AgentDraft {
    final String name;
    final Ranking listed;
    final ItemSet forbidden = new ItemSet();
    final ItemSet pinned = new ItemSet();
    final ItemSet chores = new ItemSet();
    List<String> grades = List.of();
    AgentScores scores = AgentScores.NONE;

    AgentDraft(String name, Ranking listed) {
        this.name = name;
        this.listed = listed;
    }

    AgentDraft(Instance source, int number) {
        this(source.agentName(number), source.listedRanking(number));
        Agent agent = source.agent(number);
        forbidden.add(agent.forbidden);
        pinned.add(agent.pinned);
        chores.add(agent.chores);
        grades = source.listedGrades(number);
        scores = agent.scores;
    }

    ContradictionException error(String complaint, Rule... atOdds) {
        return new ContradictionException(name, complaint, atOdds);
    }
}
