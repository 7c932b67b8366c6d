package io.github.antproof.colony.model;

/**
 * How an ant chooses its next step.
 *
 * @param q0 the chance that it takes the heaviest option, and does not draw by Equation 1 or 6
 * @param xi the share by which it pulls each trail that it crosses towards τ0
 */
public record ChoiceRule(double q0, double xi) {
    /** Equation 1 or 6 alone. */
    public static final ChoiceRule PROPORTIONAL = new ChoiceRule(0, 0);

    /** Whether trails change while the ants walk, so that the ants of one iteration affect each other. */
    public boolean changesTrails() {
        return xi > 0;
    }
}
