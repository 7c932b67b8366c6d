package io.github.antproof.experiment.tables;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParser;
import com.google.gson.JsonSerializer;
import io.github.antproof.claims.evidence.Evidence;
import io.github.antproof.engine.Cell;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.probes.Span;
import io.github.antproof.engine.probes.TransitionProbe;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.replay.Frame;
import io.github.antproof.experiment.replay.InstanceOutline;
import io.github.antproof.experiment.replay.IterationWindow;
import io.github.antproof.experiment.replay.Playback;
import io.github.antproof.experiment.replay.StillTrails;
import io.github.antproof.experiment.run.JudgedCell;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.numbers.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** stills.csv: every trail of a few small runs, just before t* and after the transition. */
final class StillsTable {
    private static final int MOST_RUNS = 2;

    /** 20 cities have 190 trails. */
    private static final int MOST_TRAILS = 200;

    /** Past this many trails a still is no easier to read for having more. */
    private static final int ENOUGH_TRAILS = 45;

    private static final int PLACE_DIGITS = 9;

    /** A run whose transition is seen to end, and the iteration that shows it. */
    private record Candidate(PlannedCell cell, long run, long tStar, long transition, long after) {}

    private record Row(Candidate shown, Solution former, StillTrails trails) {}

    private StillsTable() {}

    static void write(List<JudgedCell> cells, TableSink sink) throws IOException {
        Set<String> studies = new HashSet<>();
        Set<String> problems = new HashSet<>();
        List<Row> rows = new ArrayList<>();
        List<Candidate> candidates = cells.stream()
                .filter(cell -> cell.planned().setup().graph().trails() <= MOST_TRAILS)
                .flatMap(cell -> cell.evidence().showcase().flatMap(shown -> candidate(cell.planned(), shown)).stream())
                .sorted(mostTellingFirst())
                .toList();
        for (Candidate candidate : candidates) {
            String study = candidate.cell.study();
            String problem = candidate.cell.written().problem();
            if (rows.size() < MOST_RUNS && !studies.contains(study) && problems.add(problem)) {
                studies.add(study);
                capture(candidate).ifPresent(rows::add);
            }
        }
        rows.sort(Comparator.comparingInt(row -> row.shown.cell.number()));
        // Double.toString, which Gson would use, differs between JDKs.
        Gson json = new GsonBuilder()
                .registerTypeAdapter(double.class, (JsonSerializer<Double>) (value, type, context) ->
                        JsonParser.parseString(Numbers.rounded(Numbers.text(value), PLACE_DIGITS)))
                .create();
        new TableColumns<Row>("stills", row -> row.shown.cell)
                .whole("run", row -> row.shown.run)
                .whole("t_star", row -> row.shown.tStar)
                .whole("transition", row -> row.shown.transition)
                .whole("t_after", row -> row.shown.after)
                .real("best_before", row -> row.shown.cell.setup().instance().objective(row.former.cost()))
                .raw("instance", row -> json.toJson(InstanceOutline.of(row.shown.cell)))
                .raw("trails", row -> json.toJson(row.trails))
                .write(rows, sink);
    }

    /**
     * A run that had to search and to unlearn tells most, unless a start above τmax drowns its deposits; then a map, and
     * then an instance that is not tiny.
     */
    private static Comparator<Candidate> mostTellingFirst() {
        return Comparator.comparing((Candidate one) -> one.tStar == 1)
                .thenComparing(one -> one.transition == 0)
                .thenComparing(one ->
                        one.cell.setup().largestStart() > one.cell.setup().tauMax())
                .thenComparing(one -> InstanceOutline.of(one.cell).places().isEmpty())
                .thenComparingInt(
                        one -> -Math.min(ENOUGH_TRAILS, one.cell.setup().graph().trails()));
    }

    private static Optional<Candidate> candidate(PlannedCell cell, Evidence.Showcase shown) {
        RunRecord record = shown.record();
        long tStar = record.tStar().orElseThrow();
        TransitionProbe.Aftermath aftermath =
                record.reading(TransitionProbe.Aftermath.class).orElseThrow();
        // Where the transition ends, the old best and s* are about level. As long again, and s* stands out.
        return TransitionProbe.transition(record, cell.cell())
                .filter(span -> span.over() && tStar > 0 && aftermath.followed() > span.value())
                .map(Span::value)
                .map(transition -> new Candidate(
                        cell,
                        shown.run(),
                        tStar,
                        transition,
                        aftermath.base() + Math.min(aftermath.followed(), 2 * (transition + 1))));
    }

    private static Optional<Row> capture(Candidate shown) {
        Cell full = shown.cell.cell();
        // A run is the same under a shorter horizon, and what comes later need not be made again.
        Playback playback = new Playback(
                full.until(Math.min(full.iterations(), shown.after)).watchedBy(List.of()), shown.run);
        List<Frame> frames = new ArrayList<>();
        List<List<String>> values = new ArrayList<>();
        playback.play(new IterationWindow(shown.tStar, shown.after), List.of(), frame -> {
            if (frame.t() == shown.tStar || frame.t() == shown.after) {
                frames.add(frame);
                values.add(frame.trails().texts());
            }
        });
        if (frames.size() < 2) {
            return Optional.empty();
        }
        Solution former = frames.get(0).before();
        Solution optimum = playback.optimum().orElseThrow();
        List<Integer> trails =
                IntStream.range(0, full.setup().graph().trails()).boxed().toList();
        return Optional.of(new Row(
                shown,
                former,
                new StillTrails(
                        trails.stream().map(full.setup().graph()::tail).toList(),
                        trails.stream().map(full.setup().graph()::head).toList(),
                        IntStream.of(optimum.sequence()).boxed().toList(),
                        playback.trailsOf(optimum).stream().boxed().toList(),
                        new StillTrails.Moment(
                                playback.trailsOf(former).stream().boxed().toList(), values.get(0)),
                        new StillTrails.Moment(
                                playback.trailsOf(frames.get(1).before()).stream()
                                        .boxed()
                                        .toList(),
                                values.get(1)))));
    }
}
