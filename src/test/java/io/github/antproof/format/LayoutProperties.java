package io.github.antproof.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.antproof.problem.BadInputException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LayoutProperties {
    private static ProblemReading read(Layouts.Written file, Format format, List<String> messages) {
        return ProblemFiles.read("in", Samples.bytes(file.text()), format, Route.DEFAULT, messages::add);
    }

    @Property(tries = 100, seed = "13")
    void aFileGivesItsInstanceOrElseAMessageThatNamesItsFormat(@ForAll long seed) {
        for (Layouts.Written file : Layouts.of(seed)) {
            List<String> messages = new ArrayList<>();
            try {
                ProblemReading reading = read(file, Format.AUTO, messages);
                if (reading.instance().fingerprint().equals(file.instance().fingerprint())
                        || isFlawlessKnapsack(file, reading)) {
                    continue;
                }
            } catch (BadInputException e) {
                messages.add(String.valueOf(e.getMessage()));
            }
            assertThat(messages)
                    .as(file.text())
                    .anyMatch(message ->
                            message.contains("format " + file.format().key()));
        }
    }

    /** Bare points are a knapsack file, to the byte, if the first x happens to count the others. */
    private static boolean isFlawlessKnapsack(Layouts.Written file, ProblemReading reading) {
        return file.format() == Format.POINTS
                && reading.instance().kind().equals("knapsack")
                && reading.instance().size() == file.instance().size() - 1
                && reading.instance().maxLength() < reading.instance().size();
    }

    @Property(tries = 50, seed = "14")
    void withItsFormatAFileGivesItsInstance(@ForAll long seed) {
        for (Layouts.Written file : Layouts.of(seed)) {
            assertThat(read(file, file.format(), new ArrayList<>()).instance().fingerprint())
                    .as(file.text())
                    .isEqualTo(file.instance().fingerprint());
        }
    }
}
