package org.separatrix.shell.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Option;
import org.separatrix.engine.Command;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Installation;
import org.separatrix.engine.Installed;
import org.separatrix.engine.Invocation;
import org.separatrix.engine.Listings;
import org.separatrix.engine.Names;
import org.separatrix.engine.OutputFiles;
import org.separatrix.engine.PluginInstaller;
import org.separatrix.engine.Registry;

/** Lists bundles, and manages the plug-in folders. */
@Component(service = Command.class)
public final class PluginsCommand implements Command {
    private static final List<String> ACTIONS = List.of("list", "install", "remove", "verify");
    private static final Option<String> INTO = Option.text("into", "the folder to install into, not your own");

    private final Installation installation;

    /** The command for an installation. */
    @Activate
    public PluginsCommand(@Reference Installation installation) {
        this.installation = installation;
    }

    @Override
    public String id() {
        return "plugins";
    }

    @Override
    public String title() {
        return "List bundles and their services; install, remove or verify plug-ins";
    }

    @Override
    public String usage() {
        return "[list | install FILE... | remove NAME... | verify [FILE...]]";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(INTO);
    }

    @Override
    public List<String> examples() {
        return List.of("plugins", "plugins install lake.model", "plugins verify solver.jar", "plugins remove lake");
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        List<String> words = invocation.arguments(0, Integer.MAX_VALUE);
        String action = words.isEmpty() ? "list" : words.get(0);
        List<String> names = words.subList(Math.min(1, words.size()), words.size());
        Registry registry = invocation.engine().registry();
        Outputs outputs = Outputs.prepare(invocation);
        switch (action) {
            case "list" -> {
                invocation.arguments(0, 1);
                registry.loadAll();
                outputs.deliver(Listings.bundles("Bundles", registry.installed()));
            }
            case "install" -> {
                invocation.arguments(2, Integer.MAX_VALUE);
                Path folder = invocation.find(INTO).map(Engine::path).orElse(installation.userPlugins());
                outputs.deliver(Listings.bundles(
                        "Installed in " + folder,
                        PluginInstaller.install(
                                registry,
                                names.stream().map(PluginsCommand::existing).toList(),
                                folder)));
            }
            case "remove" -> {
                invocation.arguments(2, Integer.MAX_VALUE);
                outputs.deliver(Listings.bundles("Removed", remove(registry, names)));
            }
            case "verify" -> {
                List<Installed> verdicts = names.isEmpty()
                        ? PluginInstaller.plugins(registry)
                        : names.stream()
                                .map(name -> registry.verify(existing(name)))
                                .toList();
                outputs.deliver(Listings.bundles("Plug-ins", verdicts));
                return verdicts.stream().allMatch(verdict -> verdict.problems().isEmpty()) ? 0 : 2;
            }
            default -> throw Names.unknown("action", action, ACTIONS);
        }
        return 0;
    }

    private static Path existing(String name) {
        Path file = Engine.path(name);
        if (!Files.isRegularFile(file)) {
            throw new InputException(name, 0, 0, "there is no such file");
        }
        return file;
    }

    private static List<Installed> remove(Registry registry, List<String> names) {
        List<Installed> plugins = PluginInstaller.plugins(registry);
        List<Installed> chosen =
                names.stream().map(name -> named(plugins, name)).distinct().toList();
        List<Installed> removed = new ArrayList<>();
        for (Installed plugin : chosen) {
            try {
                Files.delete(Path.of(plugin.file()));
            } catch (IOException failure) {
                throw new InputException("cannot remove " + plugin.file() + ": " + OutputFiles.reason(failure));
            }
            removed.add(new Installed(
                    plugin.name(), plugin.version(), "REMOVED", plugin.file(), plugin.services(), List.of()));
        }
        return removed;
    }

    /** A plug-in goes by its bundle's name, its path, and its file's name with or without the ending. */
    private static Installed named(List<Installed> plugins, String name) {
        List<Installed> matches = plugins.stream()
                .filter(plugin -> {
                    String file = String.valueOf(Path.of(plugin.file()).getFileName());
                    return List.of(plugin.name(), plugin.file(), file, file.substring(0, file.lastIndexOf('.')))
                            .contains(name);
                })
                .toList();
        if (matches.isEmpty()) {
            throw Names.unknown(
                    "plug-in", name, plugins.stream().map(Installed::name).toList());
        }
        if (matches.size() > 1) {
            throw new InputException("'" + name + "' may be any of these; give its path: "
                    + String.join(", ", matches.stream().map(Installed::file).toList()));
        }
        return matches.get(0);
    }
}
