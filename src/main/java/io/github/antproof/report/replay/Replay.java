package io.github.antproof.report.replay;

import io.github.antproof.claims.Finding;
import io.github.antproof.claims.Judgement;
import io.github.antproof.claims.Quantity;
import io.github.antproof.claims.Verdict;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.colony.Ant;
import io.github.antproof.colony.model.Setup;
import io.github.antproof.colony.run.ChoiceAudit;
import io.github.antproof.colony.run.Colony;
import io.github.antproof.colony.run.KernelKind;
import io.github.antproof.colony.run.TrailStore;
import io.github.antproof.engine.CellCache;
import io.github.antproof.engine.Run;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.RunWatcher;
import io.github.antproof.engine.SolutionTrails;
import io.github.antproof.engine.probes.HeuristicOrder;
import io.github.antproof.engine.probes.Span;
import io.github.antproof.engine.probes.TransitionProbe;
import io.github.antproof.engine.simulate.Simulation;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.report.chart.Markup;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One run again, as text: a line for each iteration, and under it the trails. */
public final class Replay implements RunWatcher {
    /** Past this many, trails are listed only at a witness, or on request. */
    private static final int MOST_LISTED = 64;

    private static final int DIGITS = 6;
    private static final String LINE = "%9s %11s %11s %12s %12s %12s  %s";

    /** Which iterations are printed, and whether with every trail. */
    public record View(long from, long to, boolean allTrails) {}

    private final PlannedCell planned;
    private final Setup setup;
    private final View view;
    private final PrintWriter out;
    private final Simulation simulation;
    private final long run;
    private final RunRecord record;
    private final SolutionTrails optimal;
    private final HeuristicOrder heuristicOrder;
    private final List<Judgement> witnessed;
    private @Nullable Pending pending;

    /** An iteration whose trails have been seen, and whose ants may yet walk. */
    private record Pending(long t, String best, String on, String off, String state, String trails) {}

    private Replay(PlannedCell planned, long run, View view, PrintWriter out) {
        this.planned = planned;
        this.run = run;
        this.view = view;
        this.out = out;
        setup = planned.setup();
        simulation = new Simulation(new CellCache(planned.cell()), KernelKind.best());
        record = simulation.run(run);
        optimal = new SolutionTrails(setup.graph());
        simulation.firstOptimum().ifPresent(optimal::mark);
        heuristicOrder = new HeuristicOrder(setup);
        Evidence alone = new Evidence(planned.cell(), planned.checkpoints(), planned.confidence(), Optional.empty());
        alone.add(run, record);
        witnessed = planned.claims().stream()
                .filter(claim -> !claim.statistical())
                .map(claim -> claim.judge(alone, 0))
                .filter(judgement -> judgement.finding().verdict() == Verdict.VIOLATED)
                .toList();
    }

    public static void print(PlannedCell planned, long run, View view, PrintWriter out) {
        new Replay(planned, run, view, out).print();
    }

    private void print() {
        out.println("cell " + planned.number() + " ("
                + Markup.plain(planned.study() + " " + planned.label()).strip() + "), run "
                + run + ": " + planned.written().algorithm() + " on "
                + planned.written().problem());
        out.println("tau_min " + brief(setup.tauMin()) + ", tau_max " + brief(setup.tauMax()) + ", optimum "
                + objective(setup.solved().optimum().cost()));
        out.println("Each line has the trails that iteration t sees (* is on s*), and what its ants then did.");
        out.println();
        out.println(String.format(
                        Locale.ROOT,
                        LINE,
                        "t",
                        "best ant",
                        "best so far",
                        "least on s*",
                        "most off s*",
                        "least choice",
                        "")
                .stripTrailing());
        simulation.replay(run, this);
        flush("-", null, "-");
        out.println();
        summarise();
    }

    private void summarise() {
        out.println(
                record.found()
                        ? "t_star " + record.tStar().getAsLong() + ", transition "
                                + span(TransitionProbe.transition(record, planned.cell())) + ", floor_time "
                                + span(TransitionProbe.floorTime(record, planned.cell()))
                        : "censored: no optimum within " + planned.cell().iterations() + " iterations");
        out.println("best " + objective(record.best()));
        simulation
                .firstOptimum()
                .map(Solution::sequence)
                .ifPresent(sequence -> out.println("s* " + setup.instance().format(sequence, sequence.length)));
        for (Judgement judgement : witnessed) {
            Finding finding = judgement.finding();
            out.println("witness: " + judgement.claim().name() + " violated at t = " + finding.t() + ": observed "
                    + orNone(finding.observed()) + ", bound " + orNone(finding.bound())
                    + judgement
                            .unmet()
                            .map(why -> " (does not apply: " + why + ")")
                            .orElse(""));
        }
    }

    private static String orNone(Quantity quantity) {
        return quantity.text().isEmpty() ? "none" : Numbers.rounded(quantity.text(), DIGITS);
    }

    private static String span(Optional<Span> measured) {
        return measured.map(span -> (span.over() ? "" : "at least ") + span.value())
                .orElse("not measured");
    }

    @Override
    public void beforeAnts(Run live) {
        Colony colony = live.colony();
        // The audit then holds the least choice of this iteration alone.
        colony.audit().clear();
        flush("-", null, "-");
        long t = colony.number();
        if (t < view.from() || t > view.to()) {
            return;
        }
        optimal.measure(colony.trails());
        boolean witness =
                witnessed.stream().anyMatch(judgement -> judgement.finding().t() == t);
        boolean listed = view.allTrails() || witness || colony.trails().size() <= MOST_LISTED;
        pending = new Pending(
                t,
                objective(colony.bestSoFar().cost()),
                record.found() ? brief(optimal.onMin()) : "-",
                brief(optimal.offMax()),
                state(t, colony.trails()),
                listed ? trails(colony.trails()) : "");
    }

    @Override
    public void afterAnts(Run live) {
        Colony colony = live.colony();
        ChoiceAudit.Least least = colony.audit().overall();
        String choice = least.iteration() == 0 ? "-" : Numbers.rounded(Numbers.textOfLn(least.ln()), DIGITS);
        Ant best = colony.iterationBest();
        flush(
                best.dropped() ? "dropped" : objective(best.cost()),
                objective(colony.bestSoFar().cost()),
                choice);
    }

    @Override
    public void jumped(Run live, long from) {
        long to = live.t();
        pending = null;
        if (to >= view.from() && from <= view.to()) {
            out.println("      ... " + (to - from) + " iterations on settled trails, without an improvement");
        }
        beforeAnts(live);
    }

    private void flush(String bestAnt, @Nullable String bestSoFar, String choice) {
        if (pending != null) {
            String best = bestSoFar == null ? pending.best : bestSoFar;
            out.println(String.format(
                            Locale.ROOT, LINE, pending.t, bestAnt, best, pending.on, pending.off, choice, pending.state)
                    .stripTrailing());
            if (!pending.trails.isEmpty()) {
                out.println("          " + pending.trails);
            }
            pending = null;
        }
    }

    private String state(long t, TrailStore trails) {
        StringJoiner state = new StringJoiner(", ");
        long offset = t - planned.cell().offsetBase(record.tStar().orElse(0));
        if (record.tStar().equals(OptionalLong.of(t))) {
            state.add("t*");
        }
        if (record.found() && offset >= 0) {
            state.add("t' = " + offset);
            if (!optimal.above()) {
                state.add("s* not above");
            }
            if (setup.beta() > 0 && !heuristicOrder.above(optimal, trails)) {
                state.add("heuristic misleads");
            }
        }
        witnessed.stream()
                .filter(judgement -> judgement.finding().t() == t)
                .forEach(judgement -> state.add("WITNESS " + judgement.claim().name()));
        return state.toString();
    }

    private String trails(TrailStore trails) {
        ConstructionGraph graph = setup.graph();
        Instance instance = setup.instance();
        StringJoiner text = new StringJoiner(" ");
        for (int trail = 0; trail < trails.size(); trail++) {
            String from = graph.tail(trail) == ConstructionGraph.NOWHERE ? "" : instance.label(graph.tail(trail)) + "-";
            String value = trails.get(trail) > 0 ? Numbers.text(trails.get(trail)) : Numbers.textOfLn(trails.ln(trail));
            text.add((optimal.on(trail) ? "*" : "") + from + instance.label(graph.head(trail)) + ":"
                    + Numbers.rounded(value, DIGITS));
        }
        return text.toString();
    }

    private String objective(double cost) {
        return Numbers.text(setup.instance().objective(cost));
    }

    private static String brief(double value) {
        return Numbers.rounded(Numbers.text(value), DIGITS);
    }
}
