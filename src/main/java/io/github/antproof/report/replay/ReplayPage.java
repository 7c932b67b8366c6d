package io.github.antproof.report.replay;

import io.github.antproof.colony.model.Setup;
import io.github.antproof.engine.Cell;
import io.github.antproof.experiment.plan.PlannedCell;
import io.github.antproof.experiment.replay.InstanceOutline;
import io.github.antproof.experiment.replay.IterationWindow;
import io.github.antproof.experiment.replay.Playback;
import io.github.antproof.experiment.replay.TrailLevels;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Solution;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.report.text.Words;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run as a page that plays it.
 *
 * @param frames how many iterations it shows
 * @param recorded how many it would show without thinning; those that the skip engine jumped over do not count
 */
public record ReplayPage(String html, int frames, long recorded) {
    /** How many frames a page holds, unless the user says otherwise. */
    public static final int USUAL_FRAMES = 1000;

    /** The size that no page passes, unless the frames that must be kept do. */
    public static final int MOST_BYTES = 4_000_000;

    private static final int MOST_COMPONENTS = 20_000;

    /** Room for the sentence on thinning, which is written last. */
    private static final int SPARE_BYTES = 1000;

    /** What the script reads, besides the reel. Numbers that may pass a double are text. */
    private record Facts(
            int trails,
            boolean holdsEveryTrail,
            boolean crossing,
            int length,
            double widest,
            double halo,
            boolean directed,
            boolean found,
            List<Integer> optimalTrails,
            String base,
            String tauMin,
            String tauMax,
            String optimum,
            String valueName,
            List<Mark> marks) {}

    private record Mark(String kind, String t, String tag, String label, String meaning) {
        static Mark of(Landmark mark) {
            String kind = mark.kind().name().toLowerCase(Locale.ROOT);
            return new Mark(kind, Long.toString(mark.t()), mark.tag(), mark.label(), mark.meaning());
        }
    }

    private record Data(Facts facts, Map<Integer, Reel.TrailData> trails, Collection<FrameData> frames) {}

    /** Refuses an instance that is too large to draw, before its run is made. */
    public static void requireDrawable(PlannedCell planned) {
        int components = planned.setup().instance().components();
        if (components > MOST_COMPONENTS) {
            throw new BadInputException("--html draws at most " + Words.number(MOST_COMPONENTS)
                    + " components, and cell " + planned.number() + " has " + Words.number(components)
                    + "; leave it out for the run as text");
        }
    }

    public static ReplayPage of(JudgedRun judged, IterationWindow window, int mostFrames) {
        Playback playback = judged.playback();
        List<Landmark> marks = Landmark.of(judged);
        Thinning thinning = record(playback, marks, window, mostFrames);
        // A censored run has no s* of its own, and is shown beside an optimum that it missed.
        Optional<Solution> optimum = playback.optimum()
                .or(() -> playback.cell().setup().solved().optimum().solutions().stream()
                        .findFirst());
        InstanceOutline outline = InstanceOutline.of(judged.planned());
        Scene scene = Scene.of(
                outline,
                optimum.stream()
                        .flatMap(solution -> IntStream.of(solution.sequence()).boxed())
                        .toList());
        Facts facts = facts(judged, scene, optimum, marks);

        String empty = Reel.JSON.toJson(new Data(facts, Map.of(), List.of()));
        long room = (long) MOST_BYTES - SPARE_BYTES - Reel.utf8(new ReplayView(judged, scene, "", empty).html());
        Reel reel = new Reel(judged, outline, scene, facts.optimalTrails);
        thinning.required().forEach(kept -> reel.add(kept, Long.MAX_VALUE));
        for (KeptFrame kept : thinning.optional()) {
            if (reel.frames().size() >= mostFrames || !reel.add(kept, room)) {
                break;
            }
        }
        String data = Reel.JSON.toJson(new Data(facts, reel.trails(), reel.frames()));
        int kept = reel.frames().size();
        return new ReplayPage(
                new ReplayView(judged, scene, extent(kept, thinning.seen()), data).html(), kept, thinning.seen());
    }

    private static Thinning record(Playback playback, List<Landmark> marks, IterationWindow window, int mostFrames) {
        Set<Long> stops = Stream.concat(
                        marks.stream().map(Landmark::t), Stream.of(Math.max(1, window.from()), window.to()))
                .collect(Collectors.toSet());
        Thinning thinning = new Thinning(playback, stops, mostFrames);
        playback.play(window, stops, thinning);
        thinning.finish();
        if (thinning.seen() == 0) {
            throw new BadInputException("run " + playback.run() + " has no iteration between --from and --to");
        }
        return thinning;
    }

    private static Facts facts(JudgedRun judged, Scene scene, Optional<Solution> optimum, List<Landmark> marks) {
        Playback playback = judged.playback();
        Cell cell = playback.cell();
        Setup setup = cell.setup();
        return new Facts(
                setup.graph().trails(),
                setup.graph().trails() <= KeptFrame.MOST_TRAILS,
                setup.instance().trailsOn() != TrailsOn.COMPONENTS,
                setup.instance().maxLength(),
                scene.widest(),
                scene.halo(),
                scene.directed(),
                playback.record().found(),
                optimum.stream()
                        .flatMap(
                                solution -> playback.trailsOf(solution).stream().boxed())
                        .toList(),
                playback.base().isPresent() ? Long.toString(playback.base().getAsLong()) : "",
                TrailLevels.text(setup.tauMin()),
                TrailLevels.text(setup.tauMax()),
                FrameData.value(setup.solved().optimum().cost(), judged),
                ReplayView.valueName(setup.instance().kind()),
                marks.stream().map(Mark::of).toList());
    }

    private static String extent(int frames, long recorded) {
        return frames == recorded
                ? "Nothing was thinned: the page holds all " + Words.count(frames, "frame")
                        + ", one for each iteration that was not jumped over."
                : "Thinned to " + Words.number(frames) + " of " + Words.number(recorded)
                        + " frames, most densely after each improvement. Every marked iteration is kept.";
    }
}
