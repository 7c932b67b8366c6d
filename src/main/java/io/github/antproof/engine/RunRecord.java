package io.github.antproof.engine;

import io.github.antproof.engine.probes.IdealLimit;

/**
 * All that one run measured. A run's tables and verdicts come from this alone, so it is what the journal stores.
 *
 * @param tStar t*, or {@link #NONE} if the run is censored
 * @param best f(ŝ) at the end
 */
public record RunRecord(long tStar, double best, Peak peak, Choices choices, Aftermath aftermath, Limit limit) {
    public static final long NONE = -1;
    /** The length of {@link #toWords}. */
    public static final int WORDS = 24;

    /**
     * The largest trail, or else the first that broke Proposition 1's ceiling.
     *
     * @param t 0 if the trails were not watched
     * @param brokenCeiling that ceiling; 0 if it was never broken
     * @param startAboveReward whether τ0 > g(s′), which ACS must avoid
     */
    public record Peak(double trail, long t, double brokenCeiling, boolean startAboveReward) {
        public static final Peak UNWATCHED = new Peak(0, 0, 0, false);
    }

    /** The least likely choice faced, as a logarithm, in all and for t > N_C. An iteration of 0 means that none was. */
    public record Choices(double ln, long t, double lateLn, long lateT) {}

    /**
     * The trails after t*. Each "last" is the largest offset t′ at which something was not yet so, or {@link #NONE}.
     *
     * @param followed the last offset seen, or {@link #NONE}
     * @param longEnough whether PHEROMONE_UPDATE would have settled by then
     * @param onTrail the trail on s* that ended farthest from τmax
     * @param offTrail the trail off s* that ended farthest from τmin
     * @param greedyFailure the offset at which a greedy ant missed s*; {@link #NONE} if none did
     * @param mayRelapse whether the local updates of ACS could yet bring a trail on s* down to one off it
     */
    public record Aftermath(
            long followed,
            long lastNotAbove,
            long lastOffFloor,
            long lastMisled,
            boolean longEnough,
            double onTrail,
            double offTrail,
            boolean greedyTried,
            long greedyFailure,
            boolean mayRelapse) {
        public static final Aftermath UNSEEN = new Aftermath(NONE, NONE, NONE, NONE, false, 0, 0, false, NONE, false);
    }

    /**
     * How many of the ants sampled in the limit built s*.
     *
     * @param lnExact the logarithm of the chance of that on trails at τmax and τmin; positive if it was not computed
     * @param unguided whether an ant that keeps to the trails of s* can still miss it
     */
    public record Limit(long hits, long ants, double lnExact, boolean unguided) {
        public static final Limit UNSAMPLED = new Limit(0, 0, IdealLimit.UNKNOWN, false);
    }

    /** A duration after t*. If it was not over when the run ended, {@code value} is what it is known to reach. */
    public record Span(long value, boolean over) {}

    public boolean found() {
        return tStar != NONE;
    }

    public boolean followed() {
        return aftermath.followed != NONE;
    }

    /** The largest t′ at which some trail on s* was not above every trail off it. */
    public Span transition() {
        Span span = span(aftermath.lastNotAbove, 0);
        return aftermath.mayRelapse ? new Span(span.value, false) : span;
    }

    /** The smallest t′ from which every trail off s* equals τmin. */
    public Span floorTime() {
        return span(aftermath.lastOffFloor, 1);
    }

    /** The transition of τ^α η^β among trails that leave one vertex. */
    public Span heuristicTransition() {
        return span(aftermath.lastMisled, 0);
    }

    private Span span(long last, int after) {
        return new Span(Math.max(0, last + after), last < aftermath.followed);
    }

    /** The stored form. Its order is part of the journal's format. */
    public long[] toWords() {
        return new long[] {
            tStar,
            bits(best),
            bits(peak.trail),
            peak.t,
            bits(peak.brokenCeiling),
            bit(peak.startAboveReward),
            bits(choices.ln),
            choices.t,
            bits(choices.lateLn),
            choices.lateT,
            aftermath.followed,
            aftermath.lastNotAbove,
            aftermath.lastOffFloor,
            aftermath.lastMisled,
            bit(aftermath.longEnough),
            bits(aftermath.onTrail),
            bits(aftermath.offTrail),
            bit(aftermath.greedyTried),
            aftermath.greedyFailure,
            limit.hits,
            limit.ants,
            bits(limit.lnExact),
            bit(limit.unguided),
            bit(aftermath.mayRelapse)
        };
    }

    public static RunRecord fromWords(long[] w) {
        return new RunRecord(
                w[0],
                real(w[1]),
                new Peak(real(w[2]), w[3], real(w[4]), w[5] != 0),
                new Choices(real(w[6]), w[7], real(w[8]), w[9]),
                new Aftermath(
                        w[10],
                        w[11],
                        w[12],
                        w[13],
                        w[14] != 0,
                        real(w[15]),
                        real(w[16]),
                        w[17] != 0,
                        w[18],
                        w[23] != 0),
                new Limit(w[19], w[20], real(w[21]), w[22] != 0));
    }

    private static long bit(boolean value) {
        return value ? 1 : 0;
    }

    private static long bits(double value) {
        return Double.doubleToLongBits(value);
    }

    private static double real(long bits) {
        return Double.longBitsToDouble(bits);
    }
}
