package io.github.antproof.report.answer;

import io.github.antproof.report.read.TableRow;
import io.github.antproof.report.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a contest shows in which some cell reached a share: the iterations needed, and the best setting. */
final class RankingWords {
    private RankingWords() {}

    static List<String> of(Contest contest, Share highest) {
        if (contest.rivals().isEmpty()) {
            return List.of(alone(contest));
        }
        List<String> sentences = new ArrayList<>(List.of(winner(contest, highest), significance(contest, highest)));
        otherByMedian(contest, highest).ifPresent(sentences::add);
        return sentences;
    }

    private static String alone(Contest contest) {
        Standing only = contest.leader();
        List<String> parts = Arrays.stream(Share.values())
                .filter(only::reached)
                .map(share -> share == Share.HALF
                        ? "50% of runs find the optimum within " + AnswerWords.iterations(only.at(share), "t_star")
                        : share.percent + " within " + AnswerWords.number(only.at(share), "t_star"))
                .toList();
        return "On " + contest.title() + ", " + Words.list(parts) + ".";
    }

    private static String winner(Contest contest, Share highest) {
        TableRow row = contest.leader().at(highest);
        List<String> firsts = contest.standings().stream()
                .filter(standing -> standing.first(highest))
                .map(contest::name)
                .toList();
        return "On " + contest.title() + ", " + highest.percent + " success takes "
                + AnswerWords.iterations(row, "t_star")
                + AnswerWords.range(row, "lower", "upper")
                + (firsts.size() > 1 ? " with the best settings, " : " with the best setting, ")
                + AnswerWords.some(firsts)
                + ".";
    }

    private static String significance(Contest contest, Share highest) {
        List<String> beaten = new ArrayList<>();
        List<String> close = new ArrayList<>();
        contest.rivals().forEach(rival -> (rival.behind(highest) ? beaten : close).add(contest.name(rival)));
        boolean tied = contest.rivals().get(0).first(highest);
        return "At " + highest.percent + ", " + (tied ? contest.name(contest.leader()) : "it") + " "
                + AnswerWords.lead(beaten, close) + ".";
    }

    private static Optional<String> otherByMedian(Contest contest, Share highest) {
        Standing leader = contest.leader();
        return contest.rivals().stream()
                .filter(rival -> rival.first(Share.HALF) && !leader.first(Share.HALF))
                .min(Comparator.comparingInt(rival -> rival.cell().number()))
                .map(rival -> "The best by median is "
                        + (rival.first(highest) ? "" : "another than at " + highest.percent + ": ")
                        + contest.name(rival) + ", with " + AnswerWords.iterations(rival.at(Share.HALF), "t_star")
                        + " against " + AnswerWords.number(leader.at(Share.HALF), "t_star")
                        + (leader.behind(Share.HALF) ? ", a significant difference." : ", which is not significant."));
    }
}
