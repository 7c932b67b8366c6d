package io.github.antproof.experiment.plan;

import io.github.antproof.colony.UpdateRule;
import io.github.antproof.problem.BadInputException;
import io.github.antproof.problem.Problem;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds users' problems and update rules: by the name under which a program gave them, or as classes. */
public final class UserCode {
    static final String PREFIX = "class:";

    private static final String CLASS_NAME =
            "(\\p{javaJavaIdentifierPart}+\\.)*\\p{javaUpperCase}\\p{javaJavaIdentifierPart}*";

    private final ClassLoader loader;
    private final String fingerprint;
    private final Map<String, Problem> problems;
    private final Map<String, Supplier<UpdateRule>> rules;

    private UserCode(
            ClassLoader loader,
            String fingerprint,
            Map<String, Problem> problems,
            Map<String, Supplier<UpdateRule>> rules) {
        this.loader = loader;
        this.fingerprint = fingerprint;
        this.problems = problems;
        this.rules = rules;
    }

    /** The classes that this loader sees, whose content has this fingerprint. */
    public static UserCode of(ClassLoader loader, String fingerprint) {
        return new UserCode(loader, fingerprint, Map.of(), Map.of());
    }

    /** Jars and folders of classes. */
    public static UserCode on(List<Path> classpath) {
        URL[] urls = classpath.stream().map(UserCode::url).toArray(URL[]::new);
        ClassLoader own = UserCode.class.getClassLoader();
        return of(urls.length == 0 ? own : new URLClassLoader(urls, own), ClassFiles.fingerprint(classpath));
    }

    /** The entries of a {@code --classpath} value. */
    public static List<Path> entries(String classpath) {
        return Arrays.stream(classpath.split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of)
                .toList();
    }

    private static URL url(Path entry) {
        if (!Files.exists(entry)) {
            throw new BadInputException("--classpath: " + entry + " does not exist");
        }
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new BadInputException("--classpath: " + entry + " is no usable path", e);
        }
    }

    public UserCode withProblem(String name, Problem problem) {
        Map<String, Problem> more = new HashMap<>(problems);
        more.put(name, problem);
        return new UserCode(loader, fingerprint, more, rules);
    }

    public UserCode withRule(String name, Supplier<UpdateRule> rule) {
        Map<String, Supplier<UpdateRule>> more = new HashMap<>(rules);
        more.put(name, rule);
        return new UserCode(loader, fingerprint, problems, more);
    }

    /** Changes with the code, so that runs made by other code are not reused. */
    public String fingerprint() {
        return fingerprint;
    }

    Optional<Problem> problem(String name) {
        Problem given = problems.get(name);
        return given != null ? Optional.of(given) : factory(name, Problem.class).map(Supplier::get);
    }

    Optional<Supplier<UpdateRule>> rule(String name) {
        return Optional.ofNullable(rules.get(name)).or(() -> factory(name, UpdateRule.class));
    }

    /** {@code class:NAME} or {@code class:NAME:ARGUMENT}; the prefix may be left out where the class exists. */
    private <T> Optional<Supplier<T>> factory(String spec, Class<T> type) {
        boolean explicit = spec.startsWith(PREFIX);
        String[] parts = spec.substring(explicit ? PREFIX.length() : 0).split(":", 2);
        if (!explicit && !parts[0].matches(CLASS_NAME)) {
            return Optional.empty();
        }
        Class<?> found;
        try {
            found = Class.forName(parts[0], false, loader);
        } catch (ClassNotFoundException e) {
            if (!explicit) {
                return Optional.empty();
            }
            throw new BadInputException(
                    "class " + parts[0] + " is not on the class path; give its jar with --classpath", e);
        } catch (LinkageError e) {
            throw new BadInputException("class " + parts[0] + " cannot be loaded: " + e, e);
        }
        if (!type.isAssignableFrom(found)) {
            throw new BadInputException("class " + parts[0] + " does not implement " + type.getName());
        }
        return Optional.of(() -> create(found.asSubclass(type), parts));
    }

    private static <T> T create(Class<? extends T> type, String[] parts) {
        try {
            return parts.length == 1
                    ? type.getConstructor().newInstance()
                    : type.getConstructor(String.class).newInstance(parts[1]);
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw new BadInputException("creating " + parts[0] + " failed: " + e.getCause(), e);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new BadInputException(
                    "class " + parts[0] + " must be public, with a public constructor that takes "
                            + (parts.length == 1 ? "no argument" : "one String"),
                    e);
        }
    }
}
