package io.github.antproof.claims.user;

import io.github.antproof.claims.Finding;
import io.github.antproof.claims.Quantity;
import io.github.antproof.claims.SpanTests;
import io.github.antproof.claims.Tolerances;
import io.github.antproof.claims.Verdict;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.claims.evidence.Extremes;
import io.github.antproof.claims.evidence.Spans;
import io.github.antproof.claims.evidence.Witness;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.probes.ChoiceProbe;
import io.github.antproof.engine.probes.LargestTrailProbe;
import io.github.antproof.problem.Instance;
import io.github.antproof.theory.formula.Value;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The quantities that every run must keep within a limit, so that one witness refutes. */
record EveryRunTests(Limit limit, Evidence evidence) {
    Finding span(Spans spans) {
        Finding above = limit.relation().limitsAbove() ? SpanTests.within(limit.most(), spans, evidence) : null;
        if (above != null && (above.violated() || !limit.relation().limitsBelow())) {
            return above;
        }
        // A duration that is not over, or that later ants could still prolong, is only known to reach its value.
        Optional<Witness> tooShort = spans.shortestForGood().filter(run -> run.value() < limit.least());
        Optional<Witness> shortest = tooShort.or(spans::shortest);
        if (shortest.isEmpty()) {
            return Finding.inconclusive(Quantity.NONE, evidence.whyNoAftermath());
        }
        Finding below = at(
                        shortest.get(),
                        Finding.violatedIf(tooShort.isPresent()),
                        "shortest of " + spans.measured() + " runs")
                .failableIf(limit.least() > 0 && spans.shortestForGood().isPresent());
        if (tooShort.isEmpty() && shortest.get().value() < limit.least()) {
            return below.undecided("a run is below the bound so far, but a longer horizon could raise it");
        }
        return above == null || below.violated() ? below : above;
    }

    Finding leastChoice() {
        double lnLeast = limit.relation().limitsBelow() ? Value.ln(limit.value().low()) : Double.NEGATIVE_INFINITY;
        double lnMost = limit.relation().limitsAbove() ? Value.ln(limit.value().high()) : Double.POSITIVE_INFINITY;
        Setup setup = evidence.setup();
        double least = lnLeast - Tolerances.ofChoice(setup, Double.isFinite(lnLeast) ? lnLeast : 0);
        double most = lnMost + Tolerances.ofChoice(setup, Double.isFinite(lnMost) ? lnMost : 0);
        Finding finding = between(evidence.of(ChoiceProbe.OVERALL), least, most, Quantity::ofLn)
                .orElseGet(() -> Finding.inconclusive(Quantity.NONE, evidence.whyNoRuns("no ant faced a choice")))
                .failableIf(
                        evidence.antsMeetUnequalTrails() && (Double.isFinite(lnLeast) || lnMost < StrictMath.log(0.5)));
        if (evidence.cell().engine() != EngineKind.SKIP) {
            return finding;
        }
        boolean fromBelow = evidence.of(ChoiceProbe.OVERALL)
                .least()
                .filter(run -> run.value() < least)
                .isPresent();
        return finding.violated() && !fromBelow
                ? finding.undecidable(
                        "a less likely choice may lie in the iterations that were skipped; set engine = \"simulate\"")
                : finding.noting("over the iterations that were not skipped");
    }

    Finding largestTrail() {
        double rounding = Tolerances.ofTrail(evidence.setup());
        return between(
                        evidence.of(LargestTrailProbe.LARGEST),
                        limit.least() * (1 - 2 * rounding),
                        limit.most() * (1 + rounding),
                        Quantity::of)
                .orElseGet(() -> Finding.inconclusive(Quantity.NONE, evidence.whyNoRuns("no trail was watched")))
                .failableIf(limit.cuts(0, withoutEvaporation()));
    }

    /** More than the rule could pile on one trail in any run, even if nothing evaporated. */
    private double withoutEvaporation() {
        Setup setup = evidence.setup();
        return Math.min(
                Double.MAX_VALUE, setup.largestStart() + setup.tauMax() * SpanTests.longestFollowed(evidence.cell()));
    }

    /** Of a censored run it is only known that t* lies past the horizon. */
    Finding tStar() {
        double pastHorizon = (double) evidence.cell().iterations() + 1;
        Optional<Finding> found = between(evidence.tStars(), limit.least(), limit.most(), Quantity::of);
        Optional<Witness> censored = evidence.firstCensored();
        Finding finding;
        if (censored.isEmpty() || found.filter(Finding::violated).isPresent()) {
            finding = found.orElseGet(() -> Finding.inconclusive(Quantity.NONE, evidence.whyNoRuns("")));
        } else if (pastHorizon > limit.most()) {
            finding = Finding.at(
                    censored.get(),
                    Verdict.VIOLATED,
                    Quantity.NONE,
                    Quantity.NONE,
                    "this run has no optimum by the horizon");
        } else if (limit.relation().limitsAbove() || pastHorizon < limit.least()) {
            finding = Finding.at(
                    censored.get(),
                    Verdict.INCONCLUSIVE,
                    Quantity.NONE,
                    Quantity.NONE,
                    "this run is censored before the bound; raise iterations");
        } else {
            finding = found.orElseGet(() ->
                    Finding.of(Verdict.HOLDS, Quantity.NONE, Quantity.NONE, "every run is censored, past the bound"));
        }
        return finding.failableIf(
                evidence.nothingToFind()
                        ? limit.cuts(0, 0)
                        : limit.cuts(evidence.setup().initial().isPresent() ? 1 : 0, pastHorizon));
    }

    Finding best() {
        Instance instance = evidence.setup().instance();
        double cost = evidence.setup().solved().optimum().cost();
        double optimum = instance.objective(cost);
        double worst = evidence.setup()
                .initial()
                .or(() -> instance.quickToSolve() ? instance.worst() : Optional.empty())
                .map(first -> instance.objective(first.cost()))
                .orElse(Math.signum(instance.objective(cost + 1) - optimum) * Double.MAX_VALUE);
        return between(evidence.bests(), limit.least(), limit.most(), Quantity::of)
                .orElseGet(() -> Finding.inconclusive(Quantity.NONE, evidence.whyNoRuns("")))
                .failableIf(limit.cuts(Math.min(optimum, worst), Math.max(optimum, worst)));
    }

    /** Empty if no run has the value. */
    private Optional<Finding> between(Extremes runs, double least, double most, DoubleFunction<Quantity> shown) {
        Optional<Witness> outside = runs.least()
                .filter(run -> run.value() < least)
                .or(() -> runs.greatest().filter(run -> run.value() > most));
        return outside.or(() -> limit.relation().limitsAbove() ? runs.greatest() : runs.least())
                .map(run -> Finding.at(
                        run,
                        Finding.violatedIf(outside.isPresent()),
                        Quantity.NONE,
                        shown.apply(run.value()),
                        "the extreme of " + runs.count() + " runs"));
    }

    private static Finding at(Witness run, Verdict verdict, String note) {
        return Finding.at(run, verdict, Quantity.NONE, Quantity.of(run.value()), note);
    }
}
