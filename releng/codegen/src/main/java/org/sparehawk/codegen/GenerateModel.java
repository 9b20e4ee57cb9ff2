package org.sparehawk.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Writes a bundle's {@code src-gen} folder afresh from its generator model. */
public final class GenerateModel {
  private GenerateModel() {}

  /** Takes the bundle's folder, and the path of the {@code .genmodel} file within it. */
  public static void main(String[] args) throws IOException {
    Path bundle = Path.of(args[0]).toAbsolutePath();
    String project = bundle.getFileName().toString();
    EcorePlugin.getPlatformResourceMap().put(project, URI.createFileURI(bundle + "/"));
    // The generator merges into what it finds, so removed classes would linger.
    delete(bundle.resolve("src-gen"));

    GenModel model = load(URI.createPlatformResourceURI(project + "/" + args[1], true));
    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(model);
    require(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
  }

  private static GenModel load(URI location) {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    GenModel model = (GenModel) resources.getResource(location, true).getContents().get(0);
    model.reconcile();
    model.setCanGenerate(true);
    require(model.diagnose());
    return model;
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static void require(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(diagnostic.toString());
    }
  }
}
