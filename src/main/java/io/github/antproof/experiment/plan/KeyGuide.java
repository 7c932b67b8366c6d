package io.github.antproof.experiment.plan;

import java.util.List;

/**
 * What the help says of a key.
 *
 * @param usual its default, as typed or in words; empty if it has none
 * @param expects what it takes, in words that follow "must be"
 */
public record KeyGuide(String name, String usual, String meaning, String expects) {
    public static List<KeyGuide> all() {
        return Key.ALL.values().stream().map(Key::guide).toList();
    }
}
