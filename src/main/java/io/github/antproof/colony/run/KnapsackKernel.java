package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Streams;
import io.github.antproof.problem.knapsack.Knapsack;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The tuned kernel for the knapsack. An ant keeps a list of the items that fit, with their running sums. While the
 * bulkiest still fits, a step takes one item off the list, and only the sums after it are made again.
 */
final class KnapsackKernel implements Kernel {
    private final Knapsack problem;
    private final Weights weights;
    private final long[] sizes;
    private final long[] profits;
    /** The items that fit the empty knapsack. */
    private final int[] fitting;

    private final long bulkiest;
    private final int[] open;
    /** At i + 1, the sum of the weights of the first i + 1 open items. */
    private final double[] sums;

    private final double[] firstSums;
    private final double[] shares;

    KnapsackKernel(Knapsack problem, Weights weights) {
        this.problem = problem;
        this.weights = weights;
        sizes = problem.weightUnits();
        profits = problem.profitUnits();
        fitting = IntStream.range(0, sizes.length)
                .filter(item -> sizes[item] <= problem.capacityUnits())
                .toArray();
        bulkiest = Arrays.stream(fitting).mapToLong(item -> sizes[item]).max().orElse(0);
        open = new int[fitting.length];
        sums = new double[fitting.length + 1];
        firstSums = new double[sums.length];
        shares = new double[fitting.length];
    }

    @Override
    public void construct(long iterationKey, Walk[] ants) {
        weights.refresh();
        for (int index = 0; index < fitting.length; index++) {
            firstSums[index + 1] = firstSums[index] + weights.weight[fitting[index]];
        }
        for (int ant = 0; ant < ants.length; ant++) {
            fill(ants[ant], Streams.at(iterationKey, ant));
        }
    }

    private void fill(Walk ant, long stream) {
        System.arraycopy(fitting, 0, open, 0, open.length);
        System.arraycopy(firstSums, 0, sums, 0, sums.length);
        long room = problem.capacityUnits();
        long profit = 0;
        int length = 0;
        for (int count = open.length; count > 0; length++) {
            int index = draw(count, Streams.uniform(stream, length));
            int item = open[index];
            ant.sequence[length] = item;
            room -= sizes[item];
            profit += profits[item];
            count = room >= bulkiest ? remove(index, count) : keepFitting(item, count, room);
        }
        ant.finish(length, problem.costAtProfit(profit));
    }

    private int draw(int count, double uniform) {
        return sums[count] >= Weights.SAFE_TOTAL
                ? RunningSums.firstAbove(sums, 1, count + 1, uniform * sums[count]) - 1
                : Weights.spin(shares, weights.gather(open, 0, count, shares), uniform);
    }

    private int remove(int index, int count) {
        double[] weight = weights.weight;
        double total = sums[index];
        for (int next = index + 1; next < count; next++) {
            int item = open[next];
            total += weight[item];
            open[next - 1] = item;
            sums[next] = total;
        }
        return count - 1;
    }

    private int keepFitting(int taken, int count, long room) {
        double[] weight = weights.weight;
        int kept = 0;
        for (int index = 0; index < count; index++) {
            int item = open[index];
            open[kept] = item;
            // Without a branch: 1 if the item fits and is not the one just taken.
            kept += (int) ((sizes[item] - room - 1) >>> 63) & (-(item ^ taken) >>> 31);
        }
        double total = 0;
        for (int index = 0; index < kept; index++) {
            total += weight[open[index]];
            sums[index + 1] = total;
        }
        return kept;
    }
}
