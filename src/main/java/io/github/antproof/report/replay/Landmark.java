package io.github.antproof.report.replay;

import io.github.antproof.claims.Judgement;
import io.github.antproof.claims.evidence.SpanBounds;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.probes.Span;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * An iteration that the page marks, and that thinning keeps.
 *
 * @param tag its name in the plot, where room is short
 * @param label its name on its button
 * @param meaning what the page says when it gets there
 */
record Landmark(Kind kind, long t, String tag, String label, String meaning) {
    enum Kind {
        OPTIMUM,
        TRANSITION,
        TRANSITION_BOUND,
        FLOOR,
        FLOOR_BOUND,
        WITNESS,
        /** A claim fails where its hypotheses are not met, which refutes nothing. */
        WITNESS_OUTSIDE
    }

    /** A bound past this many iterations is not within any run. */
    private static final double FARTHEST = 4e18;

    /** In the order of their iterations. */
    static List<Landmark> of(JudgedRun judged) {
        List<Landmark> marks = new ArrayList<>();
        judged.playback().record().tStar().ifPresent(tStar -> marks.add(optimum(tStar)));
        judged.playback().base().ifPresent(base -> {
            judged.transition().filter(Span::over).ifPresent(span -> marks.add(transition(base, span.value())));
            judged.floorTime().filter(Span::over).ifPresent(span -> marks.add(floor(base, span.value())));
            SpanBounds bounds = SpanBounds.of(judged.planned().setup());
            if (bounds.transition() < FARTHEST) {
                marks.add(transitionBound(base, (long) bounds.transition(), caveat(judged, "theorem-2")));
            }
            if (bounds.floorTime() < FARTHEST) {
                marks.add(floorBound(base, (long) bounds.floorTime(), caveat(judged, "proposition-4")));
            }
        });
        judged.witnessed()
                .forEach(judgement ->
                        marks.add(witness(judgement, judged.planned().setup())));
        marks.sort(Comparator.comparingLong(Landmark::t));
        return marks;
    }

    private static Landmark optimum(long tStar) {
        String meaning = tStar == 0
                ? "The first solution s′ is optimal already, so t* = 0."
                : "This is t*: for the first time an ant builds an optimal solution, s*.";
        return new Landmark(Kind.OPTIMUM, Math.max(1, tStar), "t*", tStar == 0 ? "t* = 0" : "t*", meaning);
    }

    private static Landmark transition(long base, long length) {
        String meaning = "The transition is over, after " + Words.count(length, "iteration")
                + ": from here on, every trail on s* is above every other.";
        return new Landmark(Kind.TRANSITION, base + length + 1, "", "transition over", meaning);
    }

    private static Landmark floor(long base, long length) {
        String meaning = "The floor is reached, after " + Words.count(length, "iteration")
                + ": from here on, every trail off s* equals τmin.";
        return new Landmark(Kind.FLOOR, base + length, "", "floor reached", meaning);
    }

    private static Landmark transitionBound(long base, long t0, String caveat) {
        String meaning = "Theorem 2 says that the transition ends within t₀ = " + Words.count(t0, "iteration")
                + ", that is by now." + caveat;
        return new Landmark(Kind.TRANSITION_BOUND, base + t0, "t₀ Thm 2", "t₀ of Theorem 2", meaning);
    }

    private static Landmark floorBound(long base, long t0, String caveat) {
        String meaning = "Proposition 4 says that the trails off s* reach τmin within t₀ = "
                + Words.count(t0, "iteration") + ", that is by now." + caveat;
        return new Landmark(Kind.FLOOR_BOUND, base + Math.max(0, t0), "t₀ Prop 4", "t₀ of Proposition 4", meaning);
    }

    private static Landmark witness(Judgement violated, Setup setup) {
        String name = Markup.plain(violated.claim().name());
        String meaning = "This iteration violates " + name + ": " + JudgedRun.evidence(violated) + ". The claim: “"
                + Markup.plain(violated.claim().statement()) + "”" + caveat(violated)
                + (violated.blame(setup).equals(Optional.of(Judgement.Blame.MISPRINT))
                        ? " It is misprinted in the paper."
                        : "");
        long t = JudgedRun.witnessedAt(violated);
        return violated.applies()
                ? new Landmark(Kind.WITNESS, t, "witness", "witness: " + name, meaning)
                : new Landmark(Kind.WITNESS_OUTSIDE, t, "(witness)", name + " fails, but does not apply", meaning);
    }

    private static String caveat(JudgedRun judged, String claim) {
        return judged.judgements().stream()
                .filter(judgement -> judgement.claim().name().equals(claim))
                .map(Landmark::caveat)
                .findFirst()
                .orElse(" Its hypotheses were not checked in this cell.");
    }

    private static String caveat(Judgement judgement) {
        return judgement
                .unmet()
                .map(why -> " It does not apply here: " + Markup.plain(why) + ".")
                .orElse("");
    }
}
