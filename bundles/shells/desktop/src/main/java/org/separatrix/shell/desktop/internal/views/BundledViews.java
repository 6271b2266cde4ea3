package org.separatrix.shell.desktop.internal.views;

import java.awt.BorderLayout;
import java.awt.Component;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.separatrix.api.analysis.Analysis;
import org.separatrix.api.view.View;
import org.separatrix.api.view.Workbench;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/** The services behind the bundled tabs. */
public final class BundledViews {
    private BundledViews() {}

    /** A tab that shows the analysis of its name, unless it says otherwise. */
    private abstract static class Named implements View {
        private final String title;
        private final int rank;

        Named(String title, int rank) {
            this.title = title;
            this.rank = rank;
        }

        @Override
        public String id() {
            return title.toLowerCase(Locale.ROOT);
        }

        @Override
        public String title() {
            return title;
        }

        @Override
        public int rank() {
            return rank;
        }

        @Override
        public Component open(Workbench workbench) {
            return new AnalysisPanel(Bench.desk(workbench), id()).component();
        }
    }

    /** The equilibria, and the normal form of the chosen one. */
    @org.osgi.service.component.annotations.Component(service = View.class)
    public static final class Equilibria extends Named {
        public Equilibria() {
            super("Equilibria", 400);
        }

        @Override
        public Component open(Workbench workbench) {
            return new EquilibriaPanel(Bench.desk(workbench), () -> Bench.reveal(workbench)).component();
        }
    }

    /** The atlas. */
    @org.osgi.service.component.annotations.Component(service = View.class)
    public static final class Atlas extends Named {
        public Atlas() {
            super("Atlas", 300);
        }
    }

    /** The bifurcation diagram. */
    @org.osgi.service.component.annotations.Component(service = View.class)
    public static final class Diagram extends Named {
        public Diagram() {
            super("Diagram", 200);
        }
    }

    /** Any installed analysis. */
    @org.osgi.service.component.annotations.Component(service = View.class)
    public static final class Analyses extends Named {
        public Analyses() {
            super("Analyses", 100);
        }

        @Override
        public Component open(Workbench workbench) {
            Desk desk = Bench.desk(workbench);
            JComboBox<String> choice = Widgets.choice("analysis");
            JPanel holder = new JPanel(new BorderLayout());
            Map<String, JComponent> panels = new HashMap<>();
            choice.addActionListener(event -> {
                holder.removeAll();
                if (choice.getSelectedItem() instanceof String id) {
                    holder.add(panels.computeIfAbsent(id, first -> new AnalysisPanel(desk, id).component()));
                }
                SwingUtilities.updateComponentTreeUI(holder);
            });
            desk.followPlugins(() -> list(desk, choice));
            return Widgets.stack(Widgets.row(new JLabel("Analysis"), choice), holder, null);
        }

        /** Lists the analyses that have no tab of their own, and keeps the choice if it is still there. */
        private static void list(Desk desk, JComboBox<String> choice) {
            String chosen = String.valueOf(choice.getSelectedItem());
            List<String> ids = desk.installed(Analysis.class).stream()
                    .filter(id -> !id.matches("atlas|diagram"))
                    .toList();
            choice.setModel(new DefaultComboBoxModel<>(ids.toArray(String[]::new)));
            choice.setSelectedIndex(ids.isEmpty() ? -1 : Math.max(0, ids.indexOf(chosen)));
        }
    }
}
