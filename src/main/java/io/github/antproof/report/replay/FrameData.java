package io.github.antproof.report.replay;

import io.github.antproof.experiment.replay.Frame;
import io.github.antproof.experiment.replay.TrailLevels;
import io.github.antproof.report.text.Rounding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * A frame as the page's script reads it. Iterations and trails are text, since a JavaScript number holds neither
 * 10^18 + 1 nor 10^−890.
 *
 * @param bestTrails the trails of ŝ, once the ants have walked
 * @param trails the listed trails, under their values
 * @param on the least and greatest trail on s*, if it has any; {@code off} and {@code rest} are likewise
 */
record FrameData(
        String t,
        String jumped,
        String bestAnt,
        String before,
        String best,
        List<Integer> bestTrails,
        List<String> remarks,
        String floor,
        Map<String, List<Integer>> trails,
        List<String> on,
        List<String> off,
        List<String> rest) {

    static FrameData of(KeptFrame kept, JudgedRun judged) {
        Frame frame = kept.frame();
        List<String> remarks = new ArrayList<>();
        frame.remarks().forEach(remark -> remarks.add(remark.name().toLowerCase(Locale.ROOT)));
        if (frame.improves()) {
            remarks.add("improves");
        }
        return new FrameData(
                Long.toString(frame.t()),
                Long.toString(kept.jumped()),
                bestAnt(frame.bestAnt(), judged),
                value(frame.before().cost(), judged),
                value(frame.best().cost(), judged),
                judged.playback().trailsOf(frame.best()).stream().boxed().toList(),
                remarks,
                TrailLevels.text(frame.floor()),
                byValue(kept),
                ends(kept.on()),
                ends(kept.off()),
                ends(kept.rest()));
    }

    private static String bestAnt(OptionalDouble cost, JudgedRun judged) {
        if (cost.isEmpty()) {
            return "";
        }
        return Double.isInfinite(cost.getAsDouble()) ? "dropped" : value(cost.getAsDouble(), judged);
    }

    /** With enough digits to tell it from the optimum. */
    static String value(double cost, JudgedRun judged) {
        return Rounding.cost(judged.objective(cost), judged.optimalObjective());
    }

    /** Trails with one history are equal, so most frames have few values. */
    private static Map<String, List<Integer>> byValue(KeptFrame kept) {
        Map<Double, List<Integer>> byLevel = new TreeMap<>(Comparator.reverseOrder());
        for (int index = 0; index < kept.trails().length; index++) {
            byLevel.computeIfAbsent(kept.levels()[index], level -> new ArrayList<>())
                    .add(kept.trails()[index]);
        }
        Map<String, List<Integer>> byText = new LinkedHashMap<>();
        byLevel.forEach((level, trails) -> byText.computeIfAbsent(TrailLevels.text(level), text -> new ArrayList<>())
                .addAll(trails));
        return byText;
    }

    private static List<String> ends(DoubleSummaryStatistics range) {
        return range.getCount() == 0
                ? List.of()
                : List.of(TrailLevels.text(range.getMin()), TrailLevels.text(range.getMax()));
    }
}
