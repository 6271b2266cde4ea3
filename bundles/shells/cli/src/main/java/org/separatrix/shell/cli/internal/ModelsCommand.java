package org.separatrix.shell.cli.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.separatrix.engine.Command;
import org.separatrix.engine.Invocation;
import org.separatrix.engine.Listings;

/** Lists the installed models. */
@Component(service = Command.class)
public final class ModelsCommand implements Command {
    @Override
    public String id() {
        return "models";
    }

    @Override
    public String title() {
        return "List the installed models";
    }

    @Override
    public List<String> examples() {
        return List.of("models", "models --plugins ./our-models --json");
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        invocation.arguments(0, 0);
        Outputs.prepare(invocation).deliver(Listings.models(invocation.engine()));
        return 0;
    }
}
