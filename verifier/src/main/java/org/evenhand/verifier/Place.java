package org.evenhand.verifier;

/**
 * What a person would call a held item, in a form that compares between agents; less is better. With a scale it is the
 * grade. Without one, places run 1st choice, 2nd choice and so on (grade 1), unlisted (2), and did not answer (3).
 *
 * @param grade the item's grade, from 1
 * @param choice the item's rank where there is no scale and the grade is 1, and otherwise 0
 */
public record Place(int grade, int choice) implements Comparable<Place> {
    @Override
    public int compareTo(Place other) {
        return grade != other.grade ? Integer.compare(grade, other.grade) : Integer.compare(choice, other.choice);
    }
}
