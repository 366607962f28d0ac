package org.evenhand.report.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.evenhand.search.Move;
import org.junit.jupiter.api.Test;

class ExchangesTest {
    @Test
    void movesThatKeepSizesFallIntoRingsWithNobodyTwice() {
        for (int seed = 0; seed < 300; seed++) {
            List<Move> moves = rings(new Random(seed));
            List<List<Move>> exchanges = Exchanges.of(moves);
            assertThat(exchanges.stream().flatMap(List::stream))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(moves);
            for (List<Move> ring : exchanges) {
                assertThat(ring).extracting(Move::from).doesNotHaveDuplicates();
                for (int k = 0; k < ring.size(); k++) {
                    assertThat(ring.get(k).to())
                            .as("seed %d", seed)
                            .isEqualTo(ring.get((k + 1) % ring.size()).from());
                }
            }
        }
    }

    @Test
    void aMoveOnNoRingIsStillListedOnce() {
        for (int seed = 0; seed < 300; seed++) {
            List<Move> all = rings(new Random(seed));
            List<Move> moves = all.subList(0, all.size() * 2 / 3);
            assertThat(Exchanges.of(moves).stream().flatMap(List::stream))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(moves);
        }
    }

    private static List<Move> rings(Random random) {
        List<String> parties = new ArrayList<>(List.of("north", "east", "south", "west"));
        parties.add(null);
        List<Move> moves = new ArrayList<>();
        for (int ring = random.nextInt(5); ring >= 0; ring--) {
            Collections.shuffle(parties, random);
            int size = 2 + random.nextInt(4);
            for (int k = 0; k < size; k++) {
                moves.add(new Move("item" + moves.size(), parties.get(k), parties.get((k + 1) % size)));
            }
        }
        Collections.shuffle(moves, random);
        return moves;
    }
}
