package io.github.antproof.report.replay;

import com.google.gson.Gson;
import io.github.antproof.experiment.replay.InstanceOutline;
import io.github.antproof.problem.ConstructionGraph;
import io.github.antproof.problem.TrailsOn;
import io.github.antproof.report.chart.Markup;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The frames of a page and the trails that they name, with a count of the bytes that both take as JSON. */
final class Reel {
    /** It writes {@code <} and {@code &} as escapes, so no name can end the script element that holds the data. */
    static final Gson JSON = new Gson();

    /** Enough for a trail's number, its quotes and the punctuation around its entry. */
    private static final int KEY_BYTES = 14;

    private static final int LONGEST_NAME = 60;

    /**
     * @param label as the text replay has it
     * @param name with the user's names, where those differ
     */
    record TrailData(String label, String name, String path) {}

    private final JudgedRun judged;
    private final InstanceOutline outline;
    private final Scene scene;
    private final Map<Long, FrameData> frames = new TreeMap<>();
    private final Map<Integer, TrailData> trails = new TreeMap<>();
    private long bytes;

    /** @param always trails that are drawn whether or not a frame lists them */
    Reel(JudgedRun judged, InstanceOutline outline, Scene scene, List<Integer> always) {
        this.judged = judged;
        this.outline = outline;
        this.scene = scene;
        int count = judged.planned().setup().graph().trails();
        Stream<Integer> known =
                count <= KeptFrame.MOST_TRAILS ? IntStream.range(0, count).boxed() : always.stream();
        trails.putAll(missing(known));
        bytes = bytesOf(trails);
    }

    /** Adds a frame unless that would take the reel past {@code limit} bytes, and says whether it did. */
    boolean add(KeptFrame kept, long limit) {
        FrameData frame = FrameData.of(kept, judged);
        Map<Integer, TrailData> added =
                missing(Stream.concat(IntStream.of(kept.trails()).boxed(), frame.bestTrails().stream()));
        long after = bytes + utf8(JSON.toJson(frame)) + 1 + bytesOf(added);
        if (after > limit) {
            return false;
        }
        frames.put(kept.t(), frame);
        trails.putAll(added);
        bytes = after;
        return true;
    }

    Collection<FrameData> frames() {
        return frames.values();
    }

    Map<Integer, TrailData> trails() {
        return trails;
    }

    static int utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    private Map<Integer, TrailData> missing(Stream<Integer> wanted) {
        Map<Integer, TrailData> missing = new HashMap<>();
        wanted.filter(trail -> !trails.containsKey(trail))
                .forEach(trail -> missing.computeIfAbsent(trail, this::describe));
        return missing;
    }

    private static long bytesOf(Map<Integer, TrailData> trails) {
        return trails.values().stream()
                .mapToLong(trail -> KEY_BYTES + utf8(JSON.toJson(trail)))
                .sum();
    }

    private TrailData describe(int trail) {
        ConstructionGraph graph = judged.planned().setup().graph();
        int tail = graph.tail(trail);
        int head = graph.head(trail);
        String link = outline.trailsOn() == TrailsOn.CONNECTIONS ? " → " : " – ";
        return new TrailData(
                InstanceOutline.label(graph, trail),
                tail == ConstructionGraph.NOWHERE ? name(head) : name(tail) + link + name(head),
                scene.strokes().path(tail, head));
    }

    private String name(int component) {
        return Markup.shortened(Markup.plain(outline.names().get(component)), LONGEST_NAME);
    }
}
