package io.github.antproof.problem.knapsack;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.BoundedSearch;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.SequenceVisitor;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.problem.common.CachingInstance;
import io.github.antproof.problem.common.Fingerprint;
import io.github.antproof.problem.common.Grid;
import io.github.antproof.problem.common.SolutionText;
import io.github.antproof.problem.numbers.Numbers;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The 0/1 knapsack. A component is an item, and a solution a maximal set: one to which no further item fits. Its cost
 * is 1 + the profit left out.
 */
public final class Knapsack extends CachingInstance {
    private static final long QUICK_STEPS = 3_000_000;
    private static final long MOST_STEPS = 100_000_000;
    private static final int MOST_SEARCHED = 200;

    private final Items items;
    private final double profitScale;
    private final long costOfNothing;
    private final int mostThatFit;
    private final double[] heuristics;

    private Knapsack(Items items, double profitScale, double weightScale) {
        this.items = items;
        this.profitScale = profitScale;
        costOfNothing = (long) profitScale + Arrays.stream(items.profits).sum();
        mostThatFit = items.mostThatFit();
        if (mostThatFit == 0) {
            throw new BadInputException("no item fits into the knapsack, so an ant has nothing to choose");
        }
        double noProfit = Grid.nearZero(items.profits, profitScale);
        double noWeight = Grid.nearZero(items.weights, weightScale);
        heuristics = IntStream.range(0, items.count())
                .mapToDouble(item -> (Math.max((double) items.profits[item], noProfit) / profitScale)
                        / (Math.max((double) items.weights[item], noWeight) / weightScale))
                .toArray();
    }

    /** Nothing may be negative. Decimals are exact; a warning says so if there are too many for that. */
    public static Knapsack of(double[] profits, double[] weights, double capacity, Consumer<String> warnings) {
        if (profits.length != weights.length) {
            throw new BadInputException("every item needs a profit and a weight");
        }
        if (!(capacity >= 0 && Double.isFinite(capacity))
                || Arrays.stream(profits).anyMatch(profit -> profit < 0)
                || Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
            throw new BadInputException("profits, weights and the capacity must be finite and not negative");
        }
        Grid profitGrid =
                Grid.of("profits", profits, 1 + Grid.sumOfMagnitudes(profits)).warnIfRounded("profits", warnings);
        Grid weightGrid =
                Grid.of("weights", weights, Grid.sumOfMagnitudes(weights)).warnIfRounded("weights", warnings);
        long[] weightUnits = weightGrid.units(weights);
        // Room that is finer than every weight, or beyond their sum, changes nothing.
        long room = Numbers.decimal(capacity)
                .movePointRight(weightGrid.decimals())
                .setScale(0, RoundingMode.FLOOR)
                .min(BigDecimal.valueOf(Arrays.stream(weightUnits).sum()))
                .longValueExact();
        return new Knapsack(
                new Items(profitGrid.units(profits), weightUnits, room), profitGrid.scale(), weightGrid.scale());
    }

    /** A copy of the weights in whole units. An item fits if its weight is at most the room left. */
    public long[] weightUnits() {
        return items.weights.clone();
    }

    /** The capacity in the units of the weights, and at most their sum. */
    public long capacityUnits() {
        return items.capacity;
    }

    /** A copy of the profits in whole units. */
    public long[] profitUnits() {
        return items.profits.clone();
    }

    /** The cost of a set whose profits add up to so many units. */
    public double costAtProfit(long units) {
        return (double) (costOfNothing - units) / profitScale;
    }

    @Override
    public String kind() {
        return "knapsack";
    }

    @Override
    public int size() {
        return items.count();
    }

    @Override
    public int components() {
        return items.count();
    }

    @Override
    public int maxLength() {
        return mostThatFit;
    }

    @Override
    public TrailsOn trailsOn() {
        return TrailsOn.COMPONENTS;
    }

    @Override
    public boolean orderFree() {
        return true;
    }

    @Override
    public int extensions(int[] sequence, int length, int[] out) {
        long room = items.room(sequence, length);
        Arrays.fill(out, 0, items.count(), 0);
        for (int step = 0; step < length; step++) {
            out[sequence[step]] = 1;
        }
        // The list of items overwrites only marks that have been read.
        int count = 0;
        for (int item = 0; item < items.count(); item++) {
            if (out[item] == 0 && items.weights[item] <= room) {
                out[count++] = item;
            }
        }
        return count;
    }

    /** True if every item that is light enough for the room left has been taken. */
    @Override
    public boolean isSolution(int[] sequence, int length) {
        long room = items.room(sequence, length);
        int lightTaken = 0;
        for (int step = 0; step < length; step++) {
            lightTaken += items.weights[sequence[step]] <= room ? 1 : 0;
        }
        return room >= 0 && lightTaken == items.countUpTo(room);
    }

    @Override
    public double cost(int[] sequence, int length) {
        return costAtProfit(Items.sum(items.profits, sequence, length));
    }

    @Override
    public double objective(double cost) {
        return complement(cost);
    }

    @Override
    public double costOf(double objective) {
        return complement(objective);
    }

    /** 1 + total profit − value, in whole units where the value is one that a solution could have. */
    private double complement(double value) {
        double whole = Math.rint(value * profitScale);
        return ((double) costOfNothing - (whole / profitScale == value ? whole : value * profitScale)) / profitScale;
    }

    /** Profit per weight, where a zero counts as half the smallest positive value of its kind. */
    @Override
    public double heuristic(int from, int to) {
        return heuristics[to];
    }

    @Override
    public int improve(int[] sequence, int length) {
        return KnapsackExchanges.descend(items, sequence, length);
    }

    @Override
    public boolean enumerate(long limit, SequenceVisitor visitor) {
        return MaximalSets.enumerate(items, limit, visitor);
    }

    @Override
    public Optional<BoundedSearch> boundedSearch() {
        return size() > MOST_SEARCHED ? Optional.empty() : Optional.of(new CheapPackings(this, items));
    }

    @Override
    public Solution parse(String text) {
        int[] taken = SolutionText.bits(text, items.count());
        int[] chosen = IntStream.range(0, taken.length)
                .filter(item -> taken[item] == 1)
                .toArray();
        if (items.room(chosen, chosen.length) < 0) {
            throw new BadInputException("the chosen items weigh more than the capacity");
        }
        int[] fitting = new int[taken.length];
        if (extensions(chosen, chosen.length, fitting) > 0) {
            throw new BadInputException("item " + (fitting[0] + 1) + " still fits, and ants add items until none does");
        }
        return Solution.of(this, chosen);
    }

    @Override
    public String format(int[] sequence, int length) {
        int[] taken = new int[items.count()];
        Arrays.stream(sequence, 0, length).forEach(item -> taken[item] = 1);
        return SolutionText.join(taken.length, item -> taken[item]);
    }

    @Override
    protected Optional<Optimum> solve() {
        return KnapsackTable.mostProfitable(items, MOST_STEPS).map(best -> best.optimumOf(this));
    }

    @Override
    protected Optional<Solution> findWorst() {
        return KnapsackTable.leastProfitable(items, MOST_STEPS)
                .map(worst -> worst.optimumOf(this).solutions().get(0));
    }

    @Override
    protected boolean solvesQuickly() {
        return KnapsackTable.mostProfitable(items, QUICK_STEPS).isPresent();
    }

    @Override
    protected void describe(Fingerprint content) {
        content.addReal(profitScale).add(items.profits).add(items.weights).add(items.capacity);
        Arrays.stream(heuristics).forEach(content::addReal);
    }
}
