package org.separatrix.shell.cli.internal.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Expr;
import org.separatrix.api.model.Model;
import org.separatrix.api.report.Block;
import org.separatrix.api.report.Text;
import org.separatrix.drawing.Blocks;
import org.separatrix.drawing.typeset.Plain;
import org.separatrix.engine.Names;
import org.separatrix.engine.Results;
import org.separatrix.engine.Settings;
import org.separatrix.shell.cli.internal.study.StudyStatement.Keyword;

/** Puts the results of a study's runs together, line by line, with its headings, words and captions. */
final class Composition {
    private static final Pattern FIGURE =
            Pattern.compile("([^\\s:]+)(?:\\s+as\\s+([-A-Za-z0-9]+))?\\s*(?::\\s*(.*))?", Pattern.DOTALL);

    private final StudyPlan plan;
    private final Map<StudyStatement, Result> results;
    private final List<Block> top = new ArrayList<>();
    private final List<Block> section = new ArrayList<>();
    private final List<Block.Picture> panel = new ArrayList<>();
    private final List<String> commands = new ArrayList<>();
    private final Set<String> introduced = new HashSet<>();
    private Optional<Text> heading = Optional.empty();
    private Optional<Text> panelCaption = Optional.empty();
    private Result last = Result.builder("").build();

    private Composition(StudyPlan plan, Map<StudyStatement, Result> results) {
        this.plan = plan;
        this.results = results;
    }

    static List<Block> of(StudyPlan plan, Map<StudyStatement, Result> results) {
        Composition composition = new Composition(plan, results);
        List<StudyStatement> lines = plan.lines();
        for (int i = 0; i < lines.size(); i++) {
            StudyStatement line = lines.get(i);
            boolean picked = lines.subList(i + 1, lines.size()).stream()
                    .takeWhile(next -> next.keyword() != Keyword.RUN)
                    .anyMatch(next -> next.showsResult() || next.rest().contains("{"));
            line.placing(() -> composition.take(line, picked));
        }
        composition.endSection();
        return composition.top;
    }

    /** If later lines have {@code picked} nothing from a run, its whole report is shown. */
    private Composition take(StudyStatement line, boolean picked) {
        if (line.keyword() != Keyword.RUN && line.keyword() != Keyword.FIGURE) {
            endPanel();
        }
        switch (line.keyword()) {
            case SECTION -> {
                endSection();
                heading = Optional.of(prose(line.rest()));
            }
            case MODEL -> introduce(Objects.requireNonNull(plan.models().get(line)));
            case TEXT -> section.add(new Block.Paragraph(prose(line.rest())));
            case PANEL -> panelCaption = Optional.of(prose(line.rest()));
            case RUN -> run(line, picked);
            case REPORT -> section.addAll(line.rest().isEmpty() ? withoutFigures(last.report()) : parts(line.rest()));
            case FIGURE -> {
                Consumer<Block.Picture> place = panelCaption.isPresent() ? panel::add : section::add;
                place.accept(figure(line.rest()));
            }
            case FORMAT, TITLE -> {}
        }
        return this;
    }

    private Text prose(String words) {
        return Prose.of(words, Optional.of(last.data()));
    }

    private void introduce(StudyPlan.Subject subject) {
        Model model = subject.model();
        if (introduced.add(subject.name())) {
            List<Block.Equation> equations = new ArrayList<>();
            model.states()
                    .forEach(state ->
                            equations.add(new Block.Equation(Expr.symbol(state.name() + "'"), state.formula())));
            model.definitions()
                    .forEach(part -> equations.add(new Block.Equation(Expr.symbol(part.name()), part.formula())));
            section.add(new Block.Equations(equations));
            List<Object> values = new ArrayList<>();
            Settings.numbers(model)
                    .forEach((name, value) -> values.add(Text.of(
                            values.isEmpty() ? "Unless a command sets them, " : ", ",
                            Expr.symbol(name),
                            "\u00A0=\u00A0",
                            value)));
            if (!values.isEmpty()) {
                section.add(Block.paragraph(Text.of(values.toArray()), "."));
            }
        }
    }

    private void run(StudyStatement line, boolean picked) {
        last = Objects.requireNonNull(results.get(line));
        String command = Objects.requireNonNull(plan.jobs().get(line)).command();
        if (!picked) {
            endPanel();
        }
        if (panelCaption.isPresent()) {
            commands.add(command);
            last.warnings().forEach(warning -> commands.add("# warning: " + warning));
        } else {
            section.add(new Block.Verbatim(command));
            last.warnings().forEach(warning -> section.add(Block.paragraph("Warning: ", warning)));
            section.addAll(picked ? List.of() : last.report());
        }
    }

    private static List<Block> withoutFigures(List<Block> blocks) {
        return blocks.stream()
                .filter(block -> !(block instanceof Block.Picture || block instanceof Block.Panel))
                .map(block -> block instanceof Block.Section part
                        ? new Block.Section(part.heading(), withoutFigures(part.blocks()))
                        : block)
                .filter(block ->
                        !(block instanceof Block.Section part && part.blocks().isEmpty()))
                .toList();
    }

    /** The sections and tables whose heading or caption begins with these words. */
    private List<Block> parts(String words) {
        Map<Block, String> titled = new LinkedHashMap<>();
        collect(last.report(), titled);
        List<Block> found = titled.keySet().stream()
                .filter(block -> titled.getOrDefault(block, "").regionMatches(true, 0, words, 0, words.length()))
                .toList();
        if (found.isEmpty()) {
            throw Names.unknown("section or table", words, titled.values());
        }
        return withoutFigures(found);
    }

    private static void collect(List<Block> blocks, Map<Block, String> titled) {
        for (Block block : blocks) {
            if (block instanceof Block.Section part) {
                titled.put(block, Plain.of(part.heading()));
                collect(part.blocks(), titled);
            } else if (block instanceof Block.Table table
                    && !table.caption().parts().isEmpty()) {
                titled.put(block, Plain.of(table.caption()));
            }
        }
    }

    private Block.Picture figure(String rest) {
        Matcher parts = FIGURE.matcher(rest);
        if (!parts.matches()) {
            throw new InputException(
                    "write: figure NAME as FILE: CAPTION, where the file and the caption may be left out");
        }
        Block.Picture picture = Blocks.firstPicture(Results.withFigure(last, parts.group(1)));
        return new Block.Picture(
                Objects.requireNonNullElse(parts.group(2), picture.name()),
                parts.group(3) == null ? picture.caption() : prose(parts.group(3)),
                picture.figure());
    }

    private void endPanel() {
        panelCaption
                .filter(caption -> !panel.isEmpty())
                .ifPresent(caption -> section.add(new Block.Panel(caption, panel)));
        if (!commands.isEmpty()) {
            section.add(new Block.Verbatim(String.join("\n", commands)));
        }
        panelCaption = Optional.empty();
        panel.clear();
        commands.clear();
    }

    private void endSection() {
        endPanel();
        heading.ifPresentOrElse(words -> top.add(new Block.Section(words, section)), () -> top.addAll(section));
        section.clear();
    }
}
