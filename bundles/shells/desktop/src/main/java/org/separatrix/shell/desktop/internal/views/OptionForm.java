package org.separatrix.shell.desktop.internal.views;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.analysis.Option;
import org.separatrix.api.integration.Integrator;
import org.separatrix.engine.CommonOptions;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/** A form made from the options that an analysis declares. What is filled in is part of the workspace. */
final class OptionForm {
    private final Desk desk;
    private final String analysis;
    private final JPanel grid = new JPanel(new GridBagLayout());
    private final Map<String, Consumer<String>> setters = new LinkedHashMap<>();
    private final List<JTextField> fields = new ArrayList<>();
    private @Nullable Map<String, String> shown;

    OptionForm(Desk desk, String analysis) {
        this.desk = desk;
        this.analysis = analysis;
        desk.followPlugins(this::rebuild);
        desk.listen(this::update);
    }

    JComponent component() {
        return grid;
    }

    /** The options, with whatever is being typed. */
    Map<String, String> read() {
        Map<JTextField, String> typed = new LinkedHashMap<>();
        fields.forEach(field -> typed.put(field, field.getText()));
        typed.forEach((field, text) -> set(field.getName().substring(analysis.length() + 1), text));
        return desk.workspace().options(analysis);
    }

    private void rebuild() {
        shown = null;
        grid.removeAll();
        setters.clear();
        fields.clear();
        desk.engine().find(Analysis.class, analysis).stream()
                .flatMap(
                        offer -> Stream.concat(offer.service().options().stream(), Stream.of(CommonOptions.TIME_LIMIT)))
                .filter(option -> !option.isLocal())
                .forEach(this::add);
        grid.revalidate();
        update();
    }

    private void update() {
        Map<String, String> options = desk.workspace().options(analysis);
        if (!options.equals(shown)) {
            shown = options;
            setters.forEach((name, setter) -> setter.accept(options.getOrDefault(name, "")));
        }
    }

    private void set(String option, String text) {
        desk.edit(now -> now.withOption(analysis, option, text));
    }

    private void add(Option<?> option) {
        JComponent control = Widgets.named(analysis + " " + option.name(), control(option));
        JLabel label = Widgets.label(option.name());
        label.setLabelFor(control);
        Stream.of(label, control).forEach(part -> part.setToolTipText(" " + option.help()));
        Widgets.line(grid, label, control);
    }

    private JComponent control(Option<?> option) {
        String name = option.name();
        if (option.kind() == Option.Kind.FLAG) {
            JCheckBox box = Widgets.plain(new JCheckBox());
            box.setText(option.help());
            box.setPreferredSize(new Dimension(60, box.getPreferredSize().height));
            box.addActionListener(event -> set(name, box.isSelected() ? "true" : ""));
            setters.put(name, text -> box.setSelected(text.equals("true")));
            return box;
        } else if (option.kind() == Option.Kind.INTEGRATOR) {
            return choice(option, desk.installed(Integrator.class));
        } else if (option.kind() == Option.Kind.TEXT && !option.choices().isEmpty()) {
            return choice(option, option.choices());
        }
        JTextField field = Widgets.field(name, 8, text -> set(name, text));
        String example = switch (option.kind()) {
            case RANGES -> "name=low:high, …";
            case VALUES -> "name=value, …";
            case NAMES -> option.choices().isEmpty() ? "name, …" : String.join(", ", option.choices());
            default -> option.defaultValue().map(Object::toString).orElse(option.help());
        };
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, example);
        setters.put(name, field::setText);
        fields.add(field);
        return field;
    }

    private JComponent choice(Option<?> option, List<String> choices) {
        String usual = option.defaultValue().map(Object::toString).orElse("");
        JComboBox<String> choice = Widgets.choice(option.name());
        Stream.concat(Stream.of(usual), choices.stream()).distinct().forEach(choice::addItem);
        choice.addActionListener(event ->
                set(option.name(), choice.getSelectedIndex() == 0 ? "" : String.valueOf(choice.getSelectedItem())));
        setters.put(option.name(), text -> choice.setSelectedItem(text.isEmpty() ? usual : text));
        return choice;
    }
}
