package io.github.antproof.report.replay;

import io.github.antproof.claims.Judgement;
import io.github.antproof.claims.Quantity;
import io.github.antproof.claims.Verdict;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.engine.probes.Span;
import io.github.antproof.engine.probes.TransitionProbe;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.replay.Playback;
import io.github.antproof.experiment.replay.TrailLevels;
import io.github.antproof.problem.numbers.Numbers;
import java.util.List;
import java.util.Optional;

/** One run, with what it alone says of its cell's claims. Statistical claims need many runs, and are left out. */
public record JudgedRun(PlannedCell planned, Playback playback, List<Judgement> judgements) {

    public static JudgedRun of(PlannedCell planned, long run) {
        Playback playback = new Playback(planned.cell(), run);
        Evidence alone = new Evidence(planned.cell(), planned.checkpoints(), planned.confidence(), Optional.empty());
        alone.add(run, playback.record());
        return new JudgedRun(
                planned,
                playback,
                planned.claims().stream()
                        .filter(claim -> !claim.statistical())
                        .map(claim -> claim.judge(alone, 0))
                        .toList());
    }

    /** The claims that this run violates. */
    List<Judgement> witnessed() {
        return judgements.stream()
                .filter(judgement -> judgement.finding().verdict() == Verdict.VIOLATED)
                .toList();
    }

    /** The iteration that shows a violation. What goes wrong before the first, as s′ may, is shown in the first. */
    static long witnessedAt(Judgement violated) {
        return Math.max(1, violated.finding().t());
    }

    /** Such as "observed 73, bound 29". */
    static String evidence(Judgement violated) {
        return "observed " + orNone(violated.finding().observed()) + ", bound "
                + orNone(violated.finding().bound());
    }

    private static String orNone(Quantity quantity) {
        return quantity.text().isEmpty() ? "none" : Numbers.rounded(quantity.text(), TrailLevels.DIGITS);
    }

    Optional<Span> transition() {
        return TransitionProbe.transition(playback.record(), planned.cell());
    }

    Optional<Span> floorTime() {
        return TransitionProbe.floorTime(playback.record(), planned.cell());
    }

    /** A cost as users see it, to all its digits. */
    String objective(double cost) {
        return Numbers.text(planned.setup().instance().objective(cost));
    }

    String optimalObjective() {
        return objective(planned.setup().solved().optimum().cost());
    }
}
