package org.evenhand.verifier;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;

/**
 * The digest behind {@link Instance#hash()}. Results and batch folders record it, so its input must never change: a new
 * part of the model goes at the end, under a label, and only where an instance uses it.
 */
final class InstanceHash {
    private final MessageDigest digest = sha256();
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 12);

    private InstanceHash() {}

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256.", e);
        }
    }

    static String of(Instance instance) {
        InstanceHash hash = new InstanceHash();
        hash.put(instance.itemCount());
        for (int item = 0; item < instance.itemCount(); item++) {
            hash.put(instance.itemName(item));
            hash.put(instance.copies(item));
        }
        hash.put(instance.agentCount());
        for (int agent = 0; agent < instance.agentCount(); agent++) {
            hash.putAgent(instance, agent);
        }
        hash.put(instance.limits().size());
        for (Limit limit : instance.limits()) {
            hash.put(limit.name());
            hash.put(limit.items());
            hash.put(limit.max());
        }
        hash.put(instance.leftovers() ? 1 : 0);
        hash.put(instance.allChores() ? 1 : 0);
        hash.put(instance.unranked() == Unranked.FORBIDDEN ? 1 : 0);
        hash.putScale(instance);
        hash.putGeneralLimits(instance.limits());
        hash.putLaterColumns(instance);
        hash.putPriorities(instance);
        hash.digest.update(hash.buffer.flip());
        return "sha256:" + HexFormat.of().formatHex(hash.digest.digest());
    }

    private void putAgent(Instance instance, int number) {
        Agent agent = instance.agent(number);
        put(instance.agentName(number));
        put(agent.listed);
        put(agent.forbidden);
        put(agent.pinned);
        put(instance.chores(number));
        put(new int[] {instance.weight(number), instance.minItems(number), instance.maxItems(number)});
        put(agent.scores.items);
        for (double score : agent.scores.values) {
            long bits = Double.doubleToLongBits(score);
            put((int) (bits >>> 32));
            put((int) bits);
        }
    }

    /** The first four have their places above. */
    private void putLaterColumns(Instance instance) {
        for (NumberColumn column : NumberColumn.values()) {
            if (column.compareTo(NumberColumn.MAX_ITEMS) > 0 && column.isUsedIn(instance)) {
                put(column.key());
                put(instance.columns().of(column).toIntArray());
            }
        }
    }

    private void putScale(Instance instance) {
        if (!instance.scale().isEmpty()) {
            put("scale");
            put(instance.scale().size());
            instance.scale().forEach(this::put);
            put(instance.unrankedGrade().map(instance.scale()::indexOf).orElse(-1));
            for (int agent = 0; agent < instance.agentCount(); agent++) {
                put(instance.agent(agent).listedGrades);
            }
        }
    }

    private void putGeneralLimits(List<Limit> limits) {
        for (int number = 0; number < limits.size(); number++) {
            Limit limit = limits.get(number);
            if (!limit.isSimple()) {
                put("limit");
                put(new int[] {
                    number, limit.min(), limit.orNone() ? 1 : 0, limit.agents().isPresent() ? 1 : 0
                });
                put(limit.per().key());
                put(limit.agents().orElse(List.of()));
                put(limit.sizes().keySet());
                put(limit.sizes().values());
            }
            if (limit.tellsHoldersApart()) {
                put("holders");
                put(new int[] {limit.ifOpen() ? 1 : 0, limit.pairs().isPresent() ? 1 : 0});
                put(limit.agentSizes().keySet());
                put(limit.agentSizes().values());
                limit.pairs().ifPresent(pairs -> {
                    put(pairs.keySet());
                    pairs.values().forEach(this::put);
                });
            }
        }
    }

    private void putPriorities(Instance instance) {
        Priorities priorities = instance.priorities();
        if (priorities.exist()) {
            put("priorities");
            put(priorities.lottery().orElse(""));
            put(priorities.commonOrder());
            for (int item = 0; item < instance.itemCount(); item++) {
                put(priorities.ownOrder(item));
            }
        }
    }

    private void put(Ranking ranking) {
        put(ranking.sortedWithinTiers());
        put(ranking.ends == null ? new int[0] : ranking.ends);
    }

    private void put(Collection<Integer> values) {
        put(values.size());
        for (int value : values) {
            put(value);
        }
    }

    private void put(String text) {
        put(text.length());
        for (int k = 0; k < text.length(); k++) {
            put(text.charAt(k));
        }
    }

    private void put(int[] values) {
        put(values.length);
        for (int value : values) {
            put(value);
        }
    }

    private void put(int value) {
        if (!buffer.hasRemaining()) {
            digest.update(buffer.flip());
            buffer.clear();
        }
        buffer.putInt(value);
    }
}
