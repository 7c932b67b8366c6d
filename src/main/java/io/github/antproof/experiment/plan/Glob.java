package io.github.antproof.experiment.plan;

import io.github.antproof.format.Text;
import io.github.antproof.problem.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A pattern of file names, as a shell reads it. The JDK's globs differ between systems and match only paths, whereas a
 * stored folder must find the same names anywhere.
 *
 * @param folder the part before the first name with a wildcard; empty, or ending in a slash
 */
record Glob(String folder, String rest, Pattern names) {
    private static final String WILDCARDS = "*?[{";
    private static final Pattern TOKEN = Pattern.compile("(?s)\\*\\*/|\\[[^\\]/]+]|\\{[^}/]*}|.");

    static boolean isGlob(String name) {
        return StringUtils.containsAny(name, WILDCARDS);
    }

    static Glob of(String text) {
        String glob = text.replace('\\', '/');
        int split = glob.lastIndexOf('/', StringUtils.indexOfAny(glob, WILDCARDS)) + 1;
        String folder = glob.substring(0, split);
        String rest = glob.substring(split);
        try {
            return new Glob(folder, rest, Pattern.compile(Pattern.quote(folder) + regex(rest)));
        } catch (PatternSyntaxException e) {
            throw new BadInputException(Names.clip(text) + ": not a glob: " + e.getDescription(), e);
        }
    }

    private static String regex(String glob) {
        StringBuilder regex = new StringBuilder();
        for (Matcher match = TOKEN.matcher(glob); match.find(); ) {
            String token = match.group();
            boolean opensName = match.start() == 0 || glob.charAt(match.start() - 1) == '/';
            // A wildcard matches neither a hidden file nor the step to another folder.
            regex.append(opensName && "*?[".indexOf(token.charAt(0)) >= 0 ? "(?!\\.)" : "")
                    .append(regexOfToken(token));
        }
        return regex.toString();
    }

    private static String regexOfToken(String token) {
        if (token.length() > 1 && token.startsWith("[")) {
            return "(?!/)" + token.replaceFirst("^\\[!", "[^");
        }
        if (token.length() > 1 && token.startsWith("{")) {
            String[] choices = token.substring(1, token.length() - 1).split(",", -1);
            return "(?:" + String.join("|", Stream.of(choices).map(Glob::regex).toList()) + ")";
        }
        return switch (token) {
            case "**/" -> "(?:[^/.][^/]*+/)*";
            case "*" -> "[^/]*";
            case "?" -> "[^/]";
            default -> Pattern.quote(token);
        };
    }

    List<String> among(Stream<String> files) {
        return files.filter(names.asMatchPredicate()).sorted().toList();
    }

    /** The matches on disk, relative to the folder of this file. */
    List<String> beside(Path file) {
        Path base = file.toAbsolutePath().resolveSibling(Text.path(folder));
        if (!Files.isDirectory(base)) {
            return List.of();
        }
        int depth = rest.contains("**/") ? Integer.MAX_VALUE : 1 + StringUtils.countMatches(rest, '/');
        try (Stream<Path> paths =
                Files.find(base, depth, (path, facts) -> !facts.isDirectory(), FileVisitOption.FOLLOW_LINKS)) {
            return among(
                    paths.map(path -> folder + base.relativize(path).toString().replace(File.separatorChar, '/')));
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(folder + rest + ": a folder cannot be listed: " + e.getMessage(), e);
        }
    }
}
