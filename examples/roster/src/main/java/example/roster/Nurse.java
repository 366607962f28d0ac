package example.roster;

/** A nurse, with a liking for each shift. */
public final class Nurse {
    private final String name;
    private final boolean senior;
    private final int[] likings;

    Nurse(String name, boolean senior, int[] likings) {
        this.name = name;
        this.senior = senior;
        this.likings = likings;
    }

    /** Returns how much the nurse wants a shift, from 0 to 100. */
    public int liking(Shift shift) {
        return likings[shift.getId()];
    }

    public boolean canWork(Shift shift) {
        return senior || !shift.needsSenior();
    }

    @Override
    public String toString() {
        return name;
    }
}
