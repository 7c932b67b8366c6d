package io.github.antproof.experiment.falsify;

import io.github.antproof.experiment.plan.SearchSpace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/** One cell of a region: for each key, one of its choices and a value from it. */
final class Point {
    private record Pick(List<Domain> choices, int choice, Object value) {
        static Pick drawn(List<Domain> choices, UniformRandomProvider random) {
            int choice = random.nextInt(choices.size());
            return new Pick(choices, choice, choices.get(choice).draw(random));
        }

        Domain domain() {
            return choices.get(choice);
        }

        Pick with(Object other) {
            return new Pick(choices, choice, other);
        }
    }

    private final SearchSpace.Region region;
    private final Map<String, Pick> picks;

    private Point(SearchSpace.Region region, Map<String, Pick> picks) {
        this.region = region;
        this.picks = picks;
    }

    static Point drawn(SearchSpace.Region region, UniformRandomProvider random) {
        Map<String, Pick> picks = new LinkedHashMap<>();
        region.choices()
                .forEach((key, values) -> picks.put(
                        key,
                        Pick.drawn(
                                values.stream()
                                        .map(value -> Domain.of(key, value))
                                        .toList(),
                                random)));
        return new Point(region, picks);
    }

    SearchSpace.Region region() {
        return region;
    }

    Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        picks.forEach((key, pick) -> keys.put(key, pick.value));
        return keys;
    }

    /** The same with one to three keys moved a little, or now and then drawn anew. */
    Point neighbour(UniformRandomProvider random) {
        List<String> free = picks.entrySet().stream()
                .filter(entry -> entry.getValue().choices.size() > 1
                        || entry.getValue().domain().varies())
                .map(Map.Entry::getKey)
                .toList();
        Map<String, Pick> moved = new LinkedHashMap<>(picks);
        for (int left = free.isEmpty() ? 0 : 1 + random.nextInt(3); left > 0; left--) {
            moved.computeIfPresent(
                    free.get(random.nextInt(free.size())),
                    (key, pick) -> pick.domain().varies() && random.nextInt(5) > 0
                            ? pick.with(pick.domain().near(pick.value, random))
                            : Pick.drawn(pick.choices, random));
        }
        return new Point(region, moved);
    }

    /** Plainer cells that differ in this key: a single value that is listed earlier, or a plainer one from the same range. */
    List<Point> simpler(String key) {
        Pick pick = Objects.requireNonNull(picks.get(key));
        List<Pick> plainer = new ArrayList<>();
        for (int choice = 0; choice < pick.choice; choice++) {
            if (pick.choices.get(choice) instanceof Domain.Single single) {
                plainer.add(new Pick(pick.choices, choice, single.only()));
            }
        }
        pick.domain().simpler(pick.value).forEach(value -> plainer.add(pick.with(value)));
        return plainer.stream().map(other -> with(key, other)).toList();
    }

    /** The same without the keys that another region does not set; empty if that has no fewer, or other choices. */
    Optional<Point> within(SearchSpace.Region plainer) {
        if (plainer.choices().size() >= picks.size()
                || !region.choices().entrySet().containsAll(plainer.choices().entrySet())) {
            return Optional.empty();
        }
        Map<String, Pick> kept = new LinkedHashMap<>(picks);
        kept.keySet().retainAll(plainer.choices().keySet());
        return Optional.of(new Point(plainer, kept));
    }

    private Point with(String key, Pick pick) {
        Map<String, Pick> changed = new LinkedHashMap<>(picks);
        changed.put(key, pick);
        return new Point(region, changed);
    }
}
