package org.separatrix.shell.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.separatrix.api.InputException;
import org.separatrix.api.analysis.Result;
import org.separatrix.api.model.Model;
import org.separatrix.api.model.ModelReader;
import org.separatrix.api.model.ModelWriter;
import org.separatrix.api.model.Quantity;
import org.separatrix.api.report.Block;
import org.separatrix.engine.Command;
import org.separatrix.engine.Engine;
import org.separatrix.engine.Invocation;
import org.separatrix.engine.OutputFiles;
import org.separatrix.engine.Results;
import org.separatrix.engine.Settings;
import org.separatrix.language.Renaming;

/** Writes a model in another format. The text is read back first, so a file that cannot be read is never left. */
@Component(service = Command.class)
public final class ConvertCommand implements Command {
    @Override
    public String id() {
        return "convert";
    }

    @Override
    public String title() {
        return "Write a model as a .model, XPPAUT .ode or SBML .xml file";
    }

    @Override
    public String usage() {
        return "MODEL FILE";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "convert lecar.ode lecar.model",
                "convert bazykin bazykin.ode --set alpha=0.5",
                "convert my.model my.xml");
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        List<String> arguments = invocation.arguments(2, 2);
        Outputs outputs = Outputs.prepare(invocation);
        Path target = Engine.path(arguments.get(1));
        OutputFiles.check(target);
        Model model = invocation.model(arguments.get(0));
        Path origin = Engine.path(arguments.get(0));
        if (Files.exists(origin) && Files.exists(target) && Files.isSameFile(origin, target)) {
            throw new InputException(
                    "converting " + target + " onto itself would lose its comments; name another file");
        }
        ModelWriter writer = invocation.engine().writer(target.toString());
        byte[] content = writer.write(model).getBytes(StandardCharsets.UTF_8);
        List<String> warnings = new ArrayList<>(model.notes());
        List<String> renamed = renamed(invocation.engine(), model, target.toString(), content);
        if (!renamed.isEmpty()) {
            warnings.add("this format does not allow these names, and the file says what they have become: "
                    + String.join(", ", renamed));
        }
        OutputFiles.write(target, out -> out.write(content));
        Result.Builder result = Result.builder(model.title())
                .put("format", Results.FORMAT)
                .put("model", model.id())
                .put("parameters", Settings.numbers(model))
                .put("file", target.toString())
                .put("writer", writer.id())
                .put("renamed", renamed)
                .put("warnings", warnings)
                .add(Block.paragraph("Wrote " + target + "."));
        warnings.forEach(result::warn);
        outputs.deliver(result.build());
        return 0;
    }

    private static List<String> renamed(Engine engine, Model model, String file, byte[] content) {
        if (engine.offers(ModelReader.class).stream()
                .noneMatch(reader -> reader.service().extensions().contains(Engine.ending(file)))) {
            return List.of();
        }
        try {
            Model again = engine.read(file, content);
            return Renaming.quantities(model).stream()
                    .map(Quantity::name)
                    .filter(name -> again.quantity(name).isEmpty())
                    .toList();
        } catch (InputException unreadable) {
            throw new InputException(
                    file + " is not written, since it could not be read again: " + unreadable.reason());
        }
    }
}
