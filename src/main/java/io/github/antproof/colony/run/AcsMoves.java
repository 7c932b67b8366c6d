package io.github.antproof.colony.run;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.model.Streams;

/** What the two ACS kernels share: the pseudo-random proportional choice and the online update of Section V-A.2. */
final class AcsMoves {
    final Choice choice;
    final ChoiceAudit audit;
    private final TrailStore trails;
    private final Weights weights;
    private final double q0;
    private final int leadingQ0;
    private final double xi;
    private final double tau0;
    private final double ceiling;
    private final int maxLength;

    AcsMoves(Setup setup, TrailStore trails, Weights weights, ChoiceAudit audit) {
        this.trails = trails;
        this.weights = weights;
        this.audit = audit;
        choice = new Choice(setup.graph());
        q0 = setup.algorithm().choice().q0();
        leadingQ0 = (int) Math.scalb(q0, Streams.LEADING_BITS);
        xi = setup.algorithm().choice().xi();
        tau0 = setup.tauMin();
        ceiling = Math.max(tau0, setup.tauMax());
        maxLength = setup.instance().maxLength();
    }

    void refreshAll() {
        weights.refresh(ceiling);
    }

    void refresh(int trail) {
        weights.refreshOne(trail, trails.slotOf[trail]);
    }

    /** The toss between the greedy and the proportional choice has places of its own, after those of the walk. */
    boolean exploits(long stream, int step) {
        int lead = Streams.leadingBits(stream + Streams.stride(maxLength + step)) - leadingQ0;
        return lead == 0 ? Streams.uniform(stream, maxLength + step) < q0 : lead < 0;
    }

    /** Chooses among the options in {@link #choice}. */
    int choose(int count, long stream, int step) {
        if (!exploits(stream, step)) {
            return choice.spin(weights, count, Streams.uniform(stream, step));
        }
        double[] shares = choice.shares;
        weights.gather(choice.trails, 0, count, shares);
        double top = 0;
        int tied = 0;
        for (int option = 0; option < count; option++) {
            tied = shares[option] > top ? 1 : shares[option] == top ? tied + 1 : tied;
            top = Math.max(top, shares[option]);
        }
        int option = -1;
        for (int skipped = Streams.below(stream, step, tied); skipped >= 0; ) {
            option++;
            skipped -= shares[option] == top ? 1 : 0;
        }
        return option;
    }

    /** ACS_ONLINE_STEP_BY_STEP_PHEROMONE_UPDATE; returns the trail's new weight. */
    double cross(int trail) {
        return weights.refreshOne(trail, trails.blend(trail, xi, tau0));
    }
}
