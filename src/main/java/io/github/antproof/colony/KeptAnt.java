package io.github.antproof.colony;

/** What {@link Ant#copy} gives, unless an ant has a better way. */
final class KeptAnt implements Ant {
    private final boolean dropped;
    private final double cost;
    private final double reward;
    private final int[] sequence;

    KeptAnt(Ant ant) {
        dropped = ant.dropped();
        cost = ant.cost();
        reward = ant.reward();
        sequence = ant.sequence().clone();
    }

    @Override
    public boolean dropped() {
        return dropped;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public double reward() {
        return reward;
    }

    @Override
    public int[] sequence() {
        return sequence.clone();
    }
}
