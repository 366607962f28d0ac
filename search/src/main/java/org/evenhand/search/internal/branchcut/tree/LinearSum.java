package org.evenhand.search.internal.branchcut.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigInteger;

/** A constant plus whole multiples of distinct columns, from which rows are made. */
public final class LinearSum {
    /** In place of a lower or, negated, an upper bound. */
    public static final long NO_MIN = Long.MIN_VALUE / 2;

    public static final long NO_MAX = -NO_MIN;

    private final IntArrayList columns = new IntArrayList(4);
    private final LongArrayList coefficients = new LongArrayList(4);
    private long constant;
    private long negative;
    private long positive;

    /** Adds a multiple of a column that runs from 0 to {@code upper}. */
    public LinearSum add(int column, int upper, long coefficient) {
        if (coefficient != 0 && upper > 0) {
            columns.add(column);
            coefficients.add(coefficient);
            negative = Math.addExact(negative, Math.multiplyExact(Math.min(0, coefficient), upper));
            positive = Math.addExact(positive, Math.multiplyExact(Math.max(0, coefficient), upper));
        }
        return this;
    }

    /** Adds a multiple of a sum that has none of this one's columns. */
    public LinearSum add(LinearSum other, long factor) {
        for (int k = 0; factor != 0 && k < other.size(); k++) {
            columns.add(other.columns.getInt(k));
            coefficients.add(factor * other.coefficients.getLong(k));
        }
        negative += Math.multiplyExact(factor, factor > 0 ? other.negative : other.positive);
        positive += Math.multiplyExact(factor, factor > 0 ? other.positive : other.negative);
        return addConstant(Math.multiplyExact(factor, other.constant));
    }

    public LinearSum addConstant(long amount) {
        constant = Math.addExact(constant, amount);
        return this;
    }

    public int size() {
        return columns.size();
    }

    public int column(int term) {
        return columns.getInt(term);
    }

    public long coefficient(int term) {
        return coefficients.getLong(term);
    }

    public long constant() {
        return constant;
    }

    public long least() {
        return constant + negative;
    }

    public long most() {
        return constant + positive;
    }

    public double valueAt(double[] point) {
        double sum = (double) constant;
        for (int term = 0; term < size(); term++) {
            sum += (double) coefficient(term) * point[column(term)];
        }
        return sum;
    }

    /** Returns the coefficients' greatest common divisor, or 1 if there are none. */
    public long divisor() {
        long divisor = 0;
        for (int k = 0; k < size() && divisor != 1; k++) {
            long coefficient = coefficients.getLong(k);
            if (divisor == 0 || coefficient % divisor != 0) {
                divisor = BigInteger.valueOf(divisor)
                        .gcd(BigInteger.valueOf(coefficient))
                        .longValueExact();
            }
        }
        return Math.max(1, divisor);
    }

    /** Returns the row that keeps this sum within bounds, divided by its {@link #divisor} and with its bounds rounded. */
    public IntegerRow between(long min, long max) {
        long divisor = divisor();
        long[] divided = coefficients.toLongArray();
        for (int k = 0; divisor > 1 && k < divided.length; k++) {
            divided[k] /= divisor;
        }
        long lower = -Math.floorDiv(constant - Math.max(min, least()), divisor);
        long upper = Math.floorDiv(Math.min(max, most()) - constant, divisor);
        double magnitude = ((double) positive - (double) negative) / (double) divisor
                + (double) Math.max(Math.abs(lower), Math.abs(upper));
        return new IntegerRow(columns.toIntArray(), divided, lower, upper, magnitude);
    }
}
