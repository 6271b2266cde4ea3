package org.example.legacy;

import java.util.Map;
import javax.swing.JButton;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.Rational;
import org.separatrix.api.view.View;
import org.separatrix.api.view.Workbench;

/** A button that bears the model's id, and sets K to 1. */
@Component(service = View.class)
public final class Reset implements View {
    @Override
    public String id() {
        return "reset";
    }

    @Override
    public String title() {
        return "Reset";
    }

    @Override
    public java.awt.Component open(Workbench workbench) {
        JButton button = new JButton();
        workbench.onChange(() -> button.setText(workbench.model().map(Model::id).orElse("")));
        button.addActionListener(event -> workbench.set(Map.of("K", Rational.ONE)));
        return button;
    }
}
