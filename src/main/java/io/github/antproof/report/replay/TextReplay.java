package io.github.antproof.report.replay;

import io.github.antproof.claims.Judgement;
import io.github.antproof.engine.EngineKind;
import io.github.antproof.engine.RunRecord;
import io.github.antproof.engine.probes.Span;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.replay.Frame;
import io.github.antproof.experiment.replay.FrameViewer;
import io.github.antproof.experiment.replay.InstanceOutline;
import io.github.antproof.experiment.replay.IterationWindow;
import io.github.antproof.experiment.replay.Playback;
import io.github.antproof.experiment.replay.TrailLevels;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.numbers.Numbers;
import io.github.antproof.report.chart.Markup;
import io.github.antproof.report.text.Terminal;
import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.StringJoiner;
import org.apache.commons.text.WordUtils;

/** One run as text: a line for each iteration, and under it the trails. */
public final class TextReplay implements FrameViewer {
    /** Which iterations have their trails listed. */
    public enum Listing {
        /** All if there are few trails, and otherwise those of a witness. */
        WHERE_SHORT,
        ALWAYS
    }

    private static final int MOST_LISTED = 64;
    private static final String INDENT = " ".repeat(10);
    private static final String NONE = "-";

    private final JudgedRun judged;
    private final PlannedCell planned;
    private final Playback playback;
    private final List<Judgement> witnessed;
    private final Listing listing;
    private final PrintWriter out;
    private final String columns;

    private TextReplay(JudgedRun judged, Listing listing, PrintWriter out) {
        this.judged = judged;
        this.listing = listing;
        this.out = out;
        planned = judged.planned();
        playback = judged.playback();
        witnessed = judged.witnessed();
        long horizon = planned.cell().iterations();
        long late = planned.cell().engine() == EngineKind.SKIP ? playback.base().orElse(horizon) : horizon;
        int timeWidth = Math.max(5, Long.toString(late).length() + 1);
        int costWidth = Math.max(6, judged.optimalObjective().length() + 1);
        columns = "%" + timeWidth + "s" + (" %" + costWidth + "s").repeat(2) + " %11s %11s %11s  %s";
    }

    public static void print(JudgedRun judged, IterationWindow window, Listing listing, PrintWriter out) {
        new TextReplay(judged, listing, out).print(window);
    }

    private void print(IterationWindow window) {
        wrap(
                "",
                "cell " + planned.number() + " (" + (planned.study() + " " + planned.label()).strip() + "), run "
                        + playback.run() + ": " + planned.written().algorithm() + " on "
                        + planned.written().problem());
        out.println("tau_min " + TrailLevels.text(planned.setup().tauMin()) + ", tau_max "
                + TrailLevels.text(planned.setup().tauMax()) + ", optimum " + judged.optimalObjective());
        wrap("", "Each line has the trails that iteration t sees (* is on s*), and what its ants then did.");
        out.println();
        row("", "best", "best", "least", "most", "least", "");
        row("t", "ant", "so far", "on s*", "off s*", "choice", "");
        playback.play(window, witnessed.stream().map(JudgedRun::witnessedAt).toList(), this);
        out.println();
        summarise();
    }

    @Override
    public void jump(long iterations) {
        out.println(fitted("      ... " + iterations + " iterations on settled trails, without an improvement"));
    }

    @Override
    public void show(Frame frame) {
        List<Judgement> here = witnessed.stream()
                .filter(judgement -> JudgedRun.witnessedAt(judgement) == frame.t())
                .toList();
        DoubleSummaryStatistics on = frame.trails().range(playback::onOptimum);
        DoubleSummaryStatistics off = frame.trails().range(trail -> !playback.onOptimum(trail));
        OptionalDouble choice = frame.lnLeastChoice();
        row(
                Long.toString(frame.t()),
                bestAnt(frame.bestAnt()),
                judged.objective(frame.best().cost()),
                on.getCount() == 0 ? NONE : TrailLevels.text(on.getMin()),
                off.getCount() == 0 ? "0" : TrailLevels.text(off.getMax()),
                choice.isEmpty() ? NONE : Numbers.rounded(Numbers.textOfLn(choice.getAsDouble()), TrailLevels.DIGITS),
                notes(frame, here));
        if (listing == Listing.ALWAYS || !here.isEmpty() || frame.trails().size() <= MOST_LISTED) {
            wrap(INDENT, trails(frame.trails()));
        }
    }

    private String bestAnt(OptionalDouble cost) {
        if (cost.isEmpty()) {
            return NONE;
        }
        return Double.isInfinite(cost.getAsDouble()) ? "dropped" : judged.objective(cost.getAsDouble());
    }

    private String notes(Frame frame, List<Judgement> here) {
        StringJoiner notes = new StringJoiner(", ");
        if (playback.record().tStar().equals(OptionalLong.of(frame.t()))) {
            notes.add("t*");
        }
        playback.offset(frame.t()).ifPresent(offset -> notes.add("t' = " + offset));
        if (frame.remarks().contains(Frame.Remark.NOT_ABOVE)) {
            notes.add("s* not above");
        }
        if (frame.remarks().contains(Frame.Remark.HEURISTIC_MISLEADS)) {
            notes.add("heuristic misleads");
        }
        here.forEach(judgement -> notes.add("WITNESS " + judgement.claim().name()));
        return notes.toString();
    }

    private String trails(TrailLevels trails) {
        StringJoiner text = new StringJoiner(" ");
        for (int trail = 0; trail < trails.size(); trail++) {
            text.add((playback.onOptimum(trail) ? "*" : "")
                    + InstanceOutline.label(planned.setup().graph(), trail) + ":"
                    + TrailLevels.text(trails.level(trail)));
        }
        return text.toString();
    }

    private void summarise() {
        RunRecord record = playback.record();
        out.println(
                record.found()
                        ? "t_star " + record.tStar().getAsLong() + ", transition " + span(judged.transition())
                                + ", floor_time " + span(judged.floorTime())
                        : "censored: no optimum within " + planned.cell().iterations() + " iterations");
        out.println("best " + judged.objective(record.best()));
        playback.optimum()
                .map(Solution::sequence)
                .ifPresent(sequence ->
                        out.println("s* " + planned.setup().instance().format(sequence, sequence.length)));
        for (Judgement judgement : witnessed) {
            out.println("witness: " + judgement.claim().name() + " violated at t = "
                    + judgement.finding().t() + ": " + JudgedRun.evidence(judgement));
            judgement.unmet().ifPresent(why -> wrap("  ", "(does not apply: " + why + ")"));
        }
    }

    private static String span(Optional<Span> measured) {
        return measured.map(span -> (span.over() ? "" : "at least ") + span.value())
                .orElse("not measured");
    }

    private void row(Object... fields) {
        out.println(fitted(String.format(Locale.ROOT, columns, fields).stripTrailing()));
    }

    /** Scripts read an iteration from one line, so a long line gives up padding, from the right, and is never broken. */
    private static String fitted(String line) {
        StringBuilder fitted = new StringBuilder(line);
        while (fitted.length() > Terminal.WIDTH && fitted.lastIndexOf("  ") >= 0) {
            fitted.deleteCharAt(fitted.lastIndexOf("  "));
        }
        return fitted.length() <= Terminal.WIDTH ? fitted.toString() : line;
    }

    private void wrap(String indent, String text) {
        WordUtils.wrap(Markup.plain(text), Terminal.WIDTH - indent.length(), "\n", false)
                .lines()
                .forEach(line -> out.println(indent + line));
    }
}
