package org.separatrix.shell.desktop.internal.panels;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.figure.Axis;
import org.separatrix.api.figure.Figure;
import org.separatrix.api.figure.Mark;
import org.separatrix.api.model.Range;
import org.separatrix.shell.desktop.internal.desk.Data;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.desk.Outlook;
import org.separatrix.shell.desktop.internal.plot.Plot;
import org.separatrix.shell.desktop.internal.plot.Pointer;
import org.separatrix.shell.desktop.internal.plot.Screen;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/** The portrait and the time series below it. A click picks an equilibrium, or starts a trajectory. */
public final class PortraitPanel implements Pointer {
    private static final List<String> LAYERS =
            List.of("flow", "nullclines", "equilibria", "labels", "separatrices", "cycles", "basins", Plot.LEGEND);
    private static final int REACH = 8;

    private final Desk desk;
    private final Plot plot = new Plot("portrait", this);
    private final JTextArea reading = Widgets.prose("reading");
    private final JCheckBox logarithmic = new JCheckBox("Log axes");
    private final PortraitUpdater portraits;
    private final Orbits orbits;

    public PortraitPanel(Desk desk) {
        this.desk = desk;
        portraits = new PortraitUpdater(desk, this::redraw);
        orbits = new Orbits(desk, this::redraw);
        desk.listen(this::mark);
    }

    public JComponent component() {
        logarithmic.addActionListener(event -> look("", outlook -> outlook.withLogarithmic(logarithmic.isSelected())));
        JButton layers = new JButton("Layers");
        layers.addActionListener(event -> layerMenu().show(layers, 0, layers.getHeight()));
        JButton fit = Widgets.button("Fit", () -> look("", outlook -> outlook.withWindow(Map.of())));
        fit.setToolTipText("Undo all panning (drag) and zooming (wheel)");
        reading.setRows(4);
        JPanel tools = Widgets.row(layers, fit, new Exports("portrait", desk, this::shown).button(), logarithmic);
        return Widgets.split(
                JSplitPane.VERTICAL_SPLIT,
                0.72,
                Widgets.stack(tools, plot, Widgets.scrolling(reading)),
                orbits.component());
    }

    private void look(String gesture, UnaryOperator<Outlook> change) {
        desk.edit(gesture, now -> now.with(change.apply(now.outlook())));
    }

    private JPopupMenu layerMenu() {
        JPopupMenu menu = new JPopupMenu();
        for (String layer : LAYERS) {
            JMenuItem item = menu.add(new JCheckBoxMenuItem(
                    layer, !desk.workspace().outlook().hidden().contains(layer)));
            item.addActionListener(event -> look("", outlook -> outlook.withLayer(layer, item.isSelected())));
        }
        return menu;
    }

    private Optional<Exports.Shown> shown() {
        return portraits
                .drawn()
                .filter(portraits::isFinal)
                .map(drawn -> new Exports.Shown(
                        "portrait",
                        drawn.wish().subject(),
                        drawn.wish().options(),
                        drawn.result().orElseThrow(),
                        plot.shown()));
    }

    private void redraw() {
        portraits.drawn().ifPresentOrElse(this::draw, () -> plot.clear(""));
        mark();
    }

    private void draw(PortraitUpdater.Drawn drawn) {
        Figure figure = drawn.figure();
        Figure.Builder whole =
                Figure.builder(figure.x(), figure.y()).aspect(figure.aspect()).addAll(figure.marks());
        if (drawn.states().size() == 2) {
            whole.addAll(orbits.marks(drawn.states().get(0), drawn.states().get(1)));
        }
        Outlook outlook = desk.workspace().outlook();
        PortraitUpdater.Wish now =
                new PortraitUpdater.Wish(drawn.wish().subject(), outlook.window(), outlook.logarithmic());
        plot.show(whole.build(), PortraitUpdater.axis(now, drawn, 0), PortraitUpdater.axis(now, drawn, 1));
    }

    /** Says whether what is on show is final. */
    private void mark() {
        Outlook outlook = desk.workspace().outlook();
        logarithmic.setSelected(outlook.logarithmic());
        plot.hide(outlook.hidden());
        Optional<Result> result = portraits.drawn().filter(portraits::isFinal).flatMap(PortraitUpdater.Drawn::result);
        boolean sketch =
                portraits.drawn().filter(drawn -> drawn.result().isEmpty()).isPresent();
        if (desk.fault().isPresent()) {
            plot.mark("out of date: the model has an error", true);
        } else if (result.isPresent()) {
            plot.mark(orbits.isCurrent() ? "" : "updating trajectories", false);
        } else {
            plot.mark(sketch ? "sketch" : "out of date", !sketch);
        }
        String words = result.map(
                        now -> (Data.text(now.data(), "reading") + " " + String.join(" ", now.warnings())).strip())
                .orElse(portraits.failure());
        if (!words.equals(reading.getText())) {
            Widgets.show(reading, words);
        }
    }

    @Override
    public void clicked(Screen screen, MouseEvent event) {
        portraits.drawn().ifPresent(drawn -> {
            Optional<Mark.Dot> equilibrium = plot.shown().stream()
                    .flatMap(figure -> figure.marks().stream())
                    .filter(mark ->
                            mark instanceof Mark.Dot && mark.style().layer().equals("equilibria"))
                    .map(Mark.Dot.class::cast)
                    .filter(dot -> screen.pixel(dot.x(), dot.y()).distance(event.getPoint()) <= REACH)
                    .min(Comparator.comparing(
                            dot -> screen.pixel(dot.x(), dot.y()).distance(event.getPoint())));
            if (equilibrium.isPresent() && !event.isShiftDown()) {
                desk.select(
                        named(drawn, equilibrium.get().x(), equilibrium.get().y()));
                return;
            }
            double[] at = screen.data(event.getPoint());
            Map<String, Double> start = named(
                    drawn,
                    Screen.rounded(screen.scene().x(), at[0]).doubleValue(),
                    Screen.rounded(screen.scene().y(), at[1]).doubleValue());
            desk.edit(now -> now.with(now.trajectories().plus(start)));
        });
    }

    /** Values along the axes, by the names of their states. A phase line has only the first. */
    @SafeVarargs
    private static <T> Map<String, T> named(PortraitUpdater.Drawn drawn, T... values) {
        Map<String, T> named = new LinkedHashMap<>();
        for (int i = 0; i < drawn.states().size(); i++) {
            named.put(drawn.states().get(i), values[i]);
        }
        return named;
    }

    @Override
    public void reframed(Axis x, Axis y) {
        portraits
                .drawn()
                .ifPresent(drawn -> look(
                        "framing",
                        outlook -> outlook.withWindow(
                                named(drawn, Range.of(x.min(), x.max()), Range.of(y.min(), y.max())))));
    }

    @Override
    public void released() {
        desk.endGesture();
    }

    @Override
    public void decorate(Screen screen, Graphics2D graphics) {
        portraits.drawn().filter(portraits::isFinal).ifPresent(drawn -> {
            double[] at = drawn.states().stream()
                    .mapToDouble(name -> desk.selection().getOrDefault(name, Double.NaN))
                    .toArray();
            Point2D centre = screen.pixel(at[0], at.length > 1 ? at[1] : 0);
            if (screen.holds(centre)) {
                graphics.setStroke(new BasicStroke(1.5f));
                graphics.draw(new Ellipse2D.Double(centre.getX() - 11, centre.getY() - 11, 22, 22));
            }
        });
    }
}
