package io.github.antproof.experiment.run;

import io.github.antproof.claims.Claim;
import io.github.antproof.claims.Judgement;
import io.github.antproof.claims.Verdict;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.exact.ExactCurve;
import io.github.antproof.engine.exact.ExactEngine;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.experiment.plan.Plan;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.store.Journal;
import io.github.antproof.problem.numbers.Numbers;
import java.util.List;
import java.util.Optional;

/** A cell with its evidence and its verdicts. */
public record JudgedCell(PlannedCell planned, Evidence evidence, List<Judgement> judgements) {
    private static final double WIDE = 1e-3;

    /** Judges every cell of a plan whose work is all in the journal. */
    public static List<JudgedCell> all(Plan plan, Journal journal) {
        long tests = plan.cells().stream()
                .flatMap(cell -> cell.claims().stream())
                .filter(Claim::statistical)
                .count();
        double level = Judgement.FAMILY_WISE_ERROR / Math.max(1, tests);
        return plan.cells().stream().map(cell -> of(cell, journal, level)).toList();
    }

    /** Judges a cell without a journal. */
    public static JudgedCell inMemory(PlannedCell cell, double level) {
        return of(cell, evidenceOf(cell), level);
    }

    /** Makes a cell's runs on this thread, and stores none. */
    public static Evidence evidenceOf(PlannedCell cell) {
        Optional<ExactCurve> exact =
                cell.exact().map(asked -> ExactEngine.curve(cell.setup(), asked.times(), asked.maxStates()));
        Evidence evidence = new Evidence(cell.cell(), cell.checkpoints(), cell.confidence(), exact);
        Simulation simulation = new Simulation(new CellCache(cell.cell()), KernelKind.best());
        for (long run = 1; run <= cell.runs(); run++) {
            evidence.add(run, simulation.run(run));
        }
        return evidence;
    }

    private static JudgedCell of(PlannedCell cell, Journal journal, double level) {
        Evidence evidence = new Evidence(
                cell.cell(), cell.checkpoints(), cell.confidence(), cell.exact().map(journal::curve));
        journal.forEachRun(cell, evidence::add);
        return of(cell, evidence, level);
    }

    private static JudgedCell of(PlannedCell cell, Evidence evidence, double level) {
        return new JudgedCell(
                cell,
                evidence,
                cell.claims().stream()
                        .map(claim -> claim.judge(evidence, level))
                        .toList());
    }

    /** A warning if the exact engine's budget ran out, since the middle of a wide interval is no estimate. */
    public Optional<String> warning() {
        return evidence.curve()
                .atHorizon()
                .exact()
                .filter(point -> point.upper() - point.lower() > WIDE)
                .map(point ->
                        "cell " + cell() + ": the exact curve ran out of budget, and is only known to lie between "
                                + Numbers.rounded(Numbers.text(point.lower()), 4) + " and "
                                + Numbers.rounded(Numbers.text(point.upper()), 4)
                                + " at the horizon; raise max_states, fix `initial`, or take a smaller problem");
    }

    /** Whether an expectation is not met, or something proven came out as violated: exit status 1. */
    public boolean fails() {
        return judgements.stream().anyMatch(judgement -> {
            Verdict verdict = judgement.finding().verdict();
            return judgement.contradictsProof()
                    || planned.expected().getOrDefault(judgement.claim().name(), verdict) != verdict;
        });
    }

    public int cell() {
        return planned.number();
    }

    public String study() {
        return planned.study();
    }

    public String label() {
        return planned.label();
    }
}
