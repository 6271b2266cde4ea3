package org.separatrix.shell.desktop.internal.views;

import java.awt.BorderLayout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.separatrix.api.ComputationException;
import org.separatrix.api.InputException;
import org.separatrix.api.view.View;
import org.separatrix.engine.Faults;
import org.separatrix.engine.Offer;
import org.separatrix.shell.desktop.internal.desk.Desk;
import org.separatrix.shell.desktop.internal.plot.Widgets;

/** One tab for each view service, as plug-ins come and go. */
public final class Tabs {
    private final Desk desk;
    private final JTabbedPane tabs = Widgets.plain(Widgets.named("views", new JTabbedPane()));
    private final Map<View, Open> open = new HashMap<>();

    private record Open(Bench bench, JPanel holder) {}

    public Tabs(Desk desk) {
        this.desk = desk;
        desk.followPlugins(this::update);
        if (tabs.getTabCount() > 0) {
            tabs.setSelectedIndex(0);
        }
    }

    public JComponent component() {
        return tabs;
    }

    private void update() {

        List<Offer<View>> offers = desk.engine().offers(View.class);
        for (View view : List.copyOf(open.keySet())) {
            if (offers.stream().noneMatch(offer -> offer.service() == view)) {
                Open gone = Objects.requireNonNull(open.remove(view));
                gone.bench().close();
                tabs.remove(gone.holder());
            }
        }
        offers.stream().filter(offer -> !open.containsKey(offer.service())).forEach(this::add);
    }

    private void add(Offer<View> offer) {
        JPanel holder = new JPanel(new BorderLayout());
        Bench bench = new Bench(desk, () -> tabs.setSelectedComponent(holder));
        View view = offer.service();
        try {
            Faults.guard("view", offer, () -> {
                holder.add(view.open(bench));
                long before = open.keySet().stream()
                        .filter(other -> other.rank() >= view.rank())
                        .count();
                tabs.insertTab(view.title(), null, holder, null, (int) before);
                return holder;
            });
        } catch (InputException | ComputationException failure) {
            bench.close();
            JTextArea complaint = Widgets.prose("complaint");
            complaint.setText(failure.getMessage());
            holder.add(complaint);
            tabs.addTab(offer.id(), holder);
        }
        open.put(view, new Open(bench, holder));
    }
}
