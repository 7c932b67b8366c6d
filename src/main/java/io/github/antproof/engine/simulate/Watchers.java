package io.github.antproof.engine.simulate;

import io.github.antproof.engine.Run;
import io.github.antproof.engine.RunWatcher;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Passes each event of a run to those watchers that heed it. On a tiny problem the idle calls would cost as much as the ants. */
final class Watchers implements RunWatcher {
    private static final ClassValue<Set<String>> OVERRIDDEN = new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .filter(method -> method.getDeclaringClass() != RunWatcher.class)
                    .map(Method::getName)
                    .collect(Collectors.toSet());
        }
    };

    private final RunWatcher[] all;
    private final RunWatcher[] beforeAnts;
    private final RunWatcher[] sampled;
    private final RunWatcher[] afterAnts;
    private final RunWatcher[] afterOptimum;

    Watchers(List<? extends RunWatcher> watchers) {
        all = watchers.toArray(RunWatcher[]::new);
        beforeAnts = overriding("beforeAnts");
        sampled = overriding("sampled");
        afterAnts = overriding("afterAnts");
        afterOptimum = overriding("afterOptimum");
    }

    private RunWatcher[] overriding(String event) {
        return Arrays.stream(all)
                .filter(watcher -> OVERRIDDEN.get(watcher.getClass()).contains(event))
                .toArray(RunWatcher[]::new);
    }

    @Override
    public void start(Run run) {
        for (RunWatcher watcher : all) {
            watcher.start(run);
        }
    }

    @Override
    public void beforeAnts(Run run) {
        for (RunWatcher watcher : beforeAnts) {
            watcher.beforeAnts(run);
        }
    }

    @Override
    public void jumped(Run run, long from) {
        for (RunWatcher watcher : all) {
            watcher.jumped(run, from);
        }
    }

    @Override
    public void sampled(Run run) {
        for (RunWatcher watcher : sampled) {
            watcher.sampled(run);
        }
    }

    @Override
    public void improved(Run run) {
        for (RunWatcher watcher : all) {
            watcher.improved(run);
        }
    }

    @Override
    public void afterAnts(Run run) {
        for (RunWatcher watcher : afterAnts) {
            watcher.afterAnts(run);
        }
    }

    @Override
    public void afterOptimum(Run run, long offset) {
        for (RunWatcher watcher : afterOptimum) {
            watcher.afterOptimum(run, offset);
        }
    }
}
