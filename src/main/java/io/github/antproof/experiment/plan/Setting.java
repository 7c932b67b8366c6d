package io.github.antproof.experiment.plan;

import io.github.antproof.problem.BadInputException;
import java.util.List;

/**
 * One key as it was written.
 *
 * @param values checked by the key; more than one is a sweep
 * @param place where, as {@code file:line}
 * @param inherited whether it was written for all studies
 */
record Setting(String key, List<Object> values, String place, boolean inherited) {
    BadInputException error(String cause) {
        return new BadInputException(place + ": " + cause);
    }
}
