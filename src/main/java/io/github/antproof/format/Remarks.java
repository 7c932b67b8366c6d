package io.github.antproof.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The warnings of one reader, which are held back until it is known whether its reading is the one that is used. */
final class Remarks implements Consumer<String> {
    private final Format asked;
    private final List<String> warnings = new ArrayList<>();

    Remarks(Format asked) {
        this.asked = asked;
    }

    /** Whether the user named the format. */
    boolean settled() {
        return asked != Format.AUTO;
    }

    @Override
    public void accept(String warning) {
        warnings.add(warning);
    }

    /** A warning that naming this format puts to rest. */
    void doubt(Line place, String words, Format format) {
        if (!settled()) {
            place.placing(this).accept(words + "; if it is right as read, say so with " + format.asSetting());
        }
    }

    List<String> warnings() {
        return warnings;
    }
}
