package io.github.antproof.experiment.falsify;

import io.github.antproof.experiment.plan.KeyRange;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** One choice for a key: a single value, a range of numbers, or a range of built-in instances. */
interface Domain {
    Object draw(UniformRandomProvider random);

    /** A value near this one. */
    Object near(Object value, UniformRandomProvider random);

    /** Values that would make a plainer counterexample, the plainest first. No chain of them returns to its start. */
    List<Object> simpler(Object value);

    /** Whether it has more than one value. */
    default boolean varies() {
        return true;
    }

    static Domain of(String key, Object written) {
        if (written instanceof KeyRange range) {
            return new NumberDomain(range);
        }
        return key.equals("problem")
                ? InstanceDomain.parse(written.toString()).orElseGet(() -> new Single(written))
                : new Single(written);
    }

    /** A value as it was written. */
    record Single(Object only) implements Domain {
        @Override
        public Object draw(UniformRandomProvider random) {
            return only;
        }

        @Override
        public Object near(Object value, UniformRandomProvider random) {
            return only;
        }

        @Override
        public List<Object> simpler(Object value) {
            return List.of();
        }

        @Override
        public boolean varies() {
            return false;
        }
    }
}
