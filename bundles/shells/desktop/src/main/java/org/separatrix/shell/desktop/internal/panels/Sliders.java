package org.separatrix.shell.desktop.internal.panels;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.model.Range;
import org.separatrix.api.model.Rational;
import org.separatrix.api.report.Text;
import org.separatrix.engine.OptionValues;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.Subject;
import org.separatrix.shell.desktop.internal.plot.Screen;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/** A slider and an exact field for each parameter. */
public final class Sliders {
    private static final int STEPS = 1000;

    private final Desk desk;
    private final JPanel grid = new JPanel(new GridBagLayout());
    private final List<Row> rows = new ArrayList<>();
    private @Nullable Model builtFor;
    private boolean updating;

    public Sliders(Desk desk) {
        this.desk = desk;
        desk.listen(() -> desk.subject().ifPresent(this::update));
    }

    public JComponent component() {
        return Widgets.scrolling(Widgets.stack(grid, new JPanel(), null));
    }

    private void update(Subject subject) {
        if (subject.base() != builtFor) {
            builtFor = subject.base();
            rows.clear();
            grid.removeAll();
            subject.base().parameters().forEach(parameter -> rows.add(new Row(parameter)));
            grid.revalidate();
            grid.repaint();
        }
        updating = true;
        rows.forEach(row -> row.update(subject));
        updating = false;
    }

    private final class Row {
        private final Quantity parameter;
        private final JSlider slider;
        private final JTextField field;
        private Axis scale = Axis.linear(Text.of(), 0, 1);
        private String shown = "";

        Row(Quantity parameter) {
            this.parameter = parameter;
            String name = parameter.name();
            slider = Widgets.named("slider " + name, new JSlider(0, STEPS));
            slider.setPreferredSize(new Dimension(60, slider.getPreferredSize().height));
            slider.addChangeListener(event -> slid());
            field = Widgets.field("value " + name, 6, text -> desk.edit(now -> now.withValues(Map.of(name, text))));
            field.setToolTipText("A number or a formula, as 21/130. Leave it empty for the model's own value.");
            JLabel label = Widgets.label(name);
            label.setLabelFor(slider);
            JLabel meaning = Widgets.label(parameter.label());
            meaning.putClientProperty(FlatClientProperties.STYLE, "font: -2; foreground: $Label.disabledForeground");
            meaning.setBorder(BorderFactory.createEmptyBorder(0, 6, 0, 0));
            meaning.setPreferredSize(new Dimension(60, meaning.getPreferredSize().height));
            Widgets.line(grid, label, Widgets.stack(meaning, slider, null), field);
        }

        private void slid() {
            if (updating) {
                return;
            }
            String value = Screen.rounded(scale, scale.value((double) slider.getValue() / STEPS))
                    .toPlainString();
            field.setText(value);
            desk.edit(slider.getName(), now -> now.withValues(Map.of(parameter.name(), value)));
            if (!slider.getValueIsAdjusting()) {
                desk.endGesture();
            }
        }

        void update(Subject subject) {
            double value = subject.numbers().getOrDefault(parameter.name(), 0.0);
            boolean decimal = Double.isFinite(value) && parameter.formula().equals(Rational.decimal(value));
            String own =
                    decimal ? OptionValues.plain(value) : parameter.formula().toString();
            String text = subject.values().getOrDefault(parameter.name(), own);
            if (!slider.getValueIsAdjusting() && Double.isFinite(value)) {
                if (shown.isEmpty() || value < scale.min() || value > scale.max()) {
                    double twice = value == 0 ? 1 : 2 * value;
                    double min = parameter.range().map(Range::min).orElse(Math.min(0, twice));
                    double max = parameter.range().map(Range::max).orElse(Math.max(0, twice));
                    scale = Axis.linear(Text.of(), Math.min(min, value), Math.max(max, value));
                }
                slider.setValue((int) Math.round(STEPS * scale.fraction(value)));
            }
            if (!text.equals(shown)) {
                shown = text;
                Widgets.show(field, text);
                boolean overrides = subject.values().containsKey(parameter.name());
                field.putClientProperty(FlatClientProperties.STYLE, overrides ? "font: bold" : null);
            }
        }
    }
}
