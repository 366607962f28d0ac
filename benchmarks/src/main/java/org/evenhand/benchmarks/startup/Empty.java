package org.evenhand.benchmarks.startup;

/** The least that a Java program can do. */
public final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
}
