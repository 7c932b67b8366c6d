package io.github.antproof.report;

import io.github.antproof.report.figures.Figure;
import io.github.antproof.report.replay.Still;
import java.util.List;

/**
 * The page's pictures, by section.
 *
 * @param bounds the figures on the claims, where those come after the answer on waits; else they are in {@code figures}
 */
record Gallery(List<Figure.Drawn> figures, List<Figure.Drawn> bounds, List<Still> stills) {
    static Gallery of(Opening opening, List<Figure.Drawn> drawn, List<Still> stills) {
        List<Figure.Drawn> later = drawn.stream()
                .filter(each -> opening.waits().isPresent() && each.figure().topic() == Figure.Topic.CLAIMS)
                .toList();
        return new Gallery(drawn.stream().filter(each -> !later.contains(each)).toList(), later, stills);
    }

    int count(PageSection section) {
        return switch (section) {
            case FIGURES -> figures.size();
            case BOUNDS -> bounds.size();
            case STILLS -> stills.size();
            default -> 0;
        };
    }
}
