package io.github.antproof.problem.knapsack;

/** Local search on a knapsack: one item goes out, another comes in, and the most efficient fill the room left. */
final class KnapsackExchanges {
    private final Items items;
    private final boolean[] taken;
    private final int[] added;
    private long room;

    private KnapsackExchanges(Items items, int[] sequence, int length) {
        this.items = items;
        taken = new boolean[items.count()];
        added = new int[items.count()];
        room = items.capacity;
        for (int step = 0; step < length; step++) {
            put(sequence[step]);
        }
    }

    static int descend(Items items, int[] sequence, int length) {
        KnapsackExchanges search = new KnapsackExchanges(items, sequence, length);
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int out = 0; out < items.count(); out++) {
                for (int place = 0; search.taken[out] && place < items.count(); place++) {
                    improved |= search.exchange(out, items.mostEfficientFirst[place]);
                }
            }
        }
        return MaximalSets.list(search.taken, sequence);
    }

    /** Makes the exchange if it gains. */
    private boolean exchange(int out, int in) {
        if (taken[in] || items.weights[in] > room + items.weights[out]) {
            return false;
        }
        remove(out);
        put(in);
        added[0] = in;
        int count = 1;
        for (int item : items.mostEfficientFirst) {
            if (!taken[item] && items.weights[item] <= room) {
                put(item);
                added[count++] = item;
            }
        }
        if (Items.sum(items.profits, added, count) > items.profits[out]) {
            return true;
        }
        for (int index = 0; index < count; index++) {
            remove(added[index]);
        }
        put(out);
        return false;
    }

    private void put(int item) {
        taken[item] = true;
        room -= items.weights[item];
    }

    private void remove(int item) {
        taken[item] = false;
        room += items.weights[item];
    }
}
