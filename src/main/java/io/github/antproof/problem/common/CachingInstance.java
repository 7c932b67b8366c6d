package io.github.antproof.problem.common;

import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Instance;
import io.github.antproof.problem.Optimum;
import io.github.antproof.problem.Solution;
import java.util.Optional;
import java.util.function.Supplier;

/** What all instances share: the costly answers are computed once, and a full heap is a refusal. */
public abstract class CachingInstance implements Instance {
    private final Once<Optional<Optimum>> optimum = new Once<>(() -> withinHeap(this::solve));
    private final Once<Optional<Solution>> worst = new Once<>(() -> withinHeap(this::findWorst));
    private final Once<Boolean> quick = new Once<>(() -> withinHeap(this::solvesQuickly));
    private final Once<String> fingerprint = new Once<>(() -> {
        Fingerprint content = new Fingerprint().add(kind()).add(size());
        describe(content);
        return content.hex();
    });

    protected abstract Optional<Optimum> solve();

    protected abstract Optional<Solution> findWorst();

    protected abstract boolean solvesQuickly();

    /** Adds all that defines the instance besides its kind and size. */
    protected abstract void describe(Fingerprint content);

    @Override
    public final Optional<Optimum> optimum() {
        return optimum.get();
    }

    @Override
    public final Optional<Solution> worst() {
        return worst.get();
    }

    @Override
    public final boolean quickToSolve() {
        return quick.get();
    }

    @Override
    public final String fingerprint() {
        return fingerprint.get();
    }

    private <T> T withinHeap(Supplier<T> exactMethod) {
        try {
            return exactMethod.get();
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    "the Java heap is too small to solve this " + kind() + " instance of size " + size()
                            + " exactly; raise it with -Xmx, or give the key optimum",
                    e);
        }
    }
}
