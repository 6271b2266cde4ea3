package org.separatrix.shell.cli.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.model.Model;
import org.separatrix.engine.CommonOptions;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Resource;
import org.separatrix.engine.ShellWords;
import org.separatrix.shell.cli.internal.Arguments;
import org.separatrix.shell.cli.internal.study.StudyStatement.Keyword;

/** A study whose models are read and whose runs are checked, so that a mistake is found before any long work. */
final class StudyPlan {
    private static final int MOST_RUNS = 500;

    private final List<StudyStatement> lines;
    private final Map<StudyStatement, Subject> models = new LinkedHashMap<>();
    private final Map<StudyStatement, Job> jobs = new LinkedHashMap<>();

    /** A model, with the name by which a command finds it. */
    record Subject(String name, Model model) {}

    /** One analysis to run, with the command line that does the same. */
    record Job(String analysis, Subject subject, Map<String, List<String>> options, String command) {}

    StudyPlan(Engine engine, Resource study) {
        lines = StudyStatement.read(study.path(), study.read());
        Subject subject = null;
        for (StudyStatement line : lines) {
            if (line.keyword() == Keyword.MODEL) {
                subject = line.placing(() -> subject(engine, study, line.rest()));
                models.put(line, subject);
            } else if (line.keyword() == Keyword.RUN) {
                Subject of = Optional.ofNullable(subject)
                        .orElseThrow(() -> line.fault("name a model first, as in: model bazykin"));
                jobs.put(line, line.placing(() -> job(engine, of, line.words())));
            } else if (jobs.isEmpty() && line.showsResult()) {
                throw line.fault(line.keyword().word() + " shows part of a result, so a run must come before it");
            } else {
                line.placing(() -> Prose.of(line.rest(), Optional.empty()));
            }
        }
        if (jobs.isEmpty() || jobs.size() > MOST_RUNS) {
            throw new InputException(
                    study.path(), 0, 0, "a study has from 1 to " + MOST_RUNS + " lines such as: run equilibria");
        }
    }

    private static Subject subject(Engine engine, Resource study, String name) {
        if (Engine.ending(name).isEmpty()) {
            return new Subject(name, engine.model(name));
        }
        Resource file = study.sibling(name);
        return new Subject(name, engine.read(file.path(), file.read()));
    }

    private static Job job(Engine engine, Subject subject, List<String> words) {
        String analysis = words.get(0);
        List<Option<?>> declared = Stream.concat(
                        engine.offer(Analysis.class, analysis).service().options().stream(), CommonOptions.ALL.stream())
                .filter(option -> !option.isLocal())
                .toList();
        List<String> flags = words.subList(1, words.size());
        Arguments given = Arguments.parse(flags, declared);
        if (!given.positional().isEmpty()) {
            throw new InputException("'" + given.positional().get(0)
                    + "' is not expected: a run takes its model from the last line 'model'");
        }
        engine.request(analysis, subject.model(), given.options());
        String command = Stream.concat(Stream.of("separatrix", analysis, subject.name()), flags.stream())
                .map(ShellWords::quoted)
                .collect(Collectors.joining(" "));
        return new Job(analysis, subject, given.options(), command);
    }

    List<StudyStatement> lines() {
        return lines;
    }

    Map<StudyStatement, Subject> models() {
        return models;
    }

    Map<StudyStatement, Job> jobs() {
        return jobs;
    }
}
