package org.jointcheck.engine;

import java.io.StringReader;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.jointcheck.formula.Place;
import org.jointcheck.result.Status;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.rulebook.RuleException.Problem;
import org.jointcheck.rulebook.RuleFile;
import org.jointcheck.unit.Unit;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.definition.KiePackage;
import org.kie.api.io.ResourceType;
import org.kie.internal.builder.CompositeKnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.conf.ConstraintJittingThresholdOption;
import org.kie.internal.io.ResourceFactory;

/** Compiles DRL texts into a Drools base. It supplies the imports, so that a rule file names no Java package. */
final class DroolsCompiler {
    static final String GLOBAL = "calc";

    private static final Pattern PACKAGE = Pattern.compile("(?m)^package[ \\t]+[\\w.]+;?");

    /** The enums whose constants a rule can name without their type. */
    private static final List<Class<?>> CONSTANTS = List.of(Status.class, Unit.class);

    private DroolsCompiler() {}

    /** Drools imports the methods of those enums too, and silently takes them for a fact's component of the same name. */
    static boolean hides(String component) {
        return CONSTANTS.stream()
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .anyMatch(method -> method.getName().equals(component));
    }

    /**
     * Throws a {@link RuleException} with the problems that vetting has found and those that Drools adds. One thread at a
     * time, since two that initialise the compiler's classes in different orders could wait for each other.
     */
    static synchronized List<KiePackage> compile(
            List<RuleFile> files, Collection<FactType> facts, List<Problem> vetting) {
        String header = header(facts);
        ClassLoader classes = loaderOf(facts);
        KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder(
                KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(classes));
        CompositeKnowledgeBuilder batch = builder.batch();
        for (RuleFile file : files) {
            // The header shares the first line, so that line numbers stay true.
            var text = new StringReader(header + PACKAGE.matcher(file.text()).replaceFirst(""));
            batch.add(ResourceFactory.newReaderResource(text, "UTF-8").setSourcePath(file.shownAs()), ResourceType.DRL);
        }
        batch.build();
        Set<Place> reported = vetting.stream().map(Problem::place).collect(Collectors.toSet());
        RuleException.throwIfAny(Stream.concat(
                        vetting.stream(),
                        builder.getErrors().stream()
                                .map(DroolsCompiler::problem)
                                .filter(problem -> !reported.contains(problem.place())))
                .toList());

        return List.copyOf(builder.getKnowledgePackages());
    }

    /** Under the same lock, since reading compiled rules initialises many of the same classes. */
    static synchronized KieBase link(Precompiled stored, ClassLoader classes) {
        return link(stored.packages(classes), classes);
    }

    /** Other work that loads Drools, under that lock too. */
    static synchronized void alone(Runnable work) {
        work.run();
    }

    /** Builds the network of compiled rules, and uses them up. */
    static synchronized KieBase link(List<KiePackage> packages, ClassLoader classes) {
        KieBaseConfiguration configuration = RuleBaseFactory.newKnowledgeBaseConfiguration(null, classes);
        // Once compiled in the background, a constraint would divide whole numbers differently than before.
        configuration.setOption(ConstraintJittingThresholdOption.get(-1));
        InternalKnowledgeBase base = KnowledgeBaseFactory.newKnowledgeBase(configuration);
        base.addPackages(packages);
        return base;
    }

    /** The one that knows the declared facts too, if there are any. */
    static ClassLoader loaderOf(Collection<FactType> facts) {
        ClassLoader own = DroolsCompiler.class.getClassLoader();
        return facts.stream()
                .map(fact -> fact.type().getClassLoader())
                .filter(loader -> !loader.equals(own))
                .findAny()
                .orElse(own);
    }

    private static String header(Collection<FactType> facts) {
        StringBuilder header = new StringBuilder("package rules; ");
        facts.forEach(fact ->
                header.append("import ").append(fact.type().getCanonicalName()).append("; "));
        header.append("import ").append(Status.class.getName()).append("; ");
        CONSTANTS.forEach(
                type -> header.append("import static ").append(type.getName()).append(".*; "));
        return header.append("global ")
                .append(Calc.class.getName())
                .append(' ')
                .append(GLOBAL)
                .append("; ")
                .toString();
    }

    private static Problem problem(KnowledgeBuilderError error) {
        String file =
                error.getResource() == null ? "rules" : error.getResource().getSourcePath();
        int line = error.getLines().length > 0 ? Math.max(0, error.getLines()[0]) : 0;
        // Drools appends the generated Java, or a caret under the expression, on further lines.
        String message = error.getMessage()
                .lines()
                .filter(text -> !text.isBlank())
                .limit(2)
                .map(String::strip)
                .collect(Collectors.joining(" "));
        return new Problem(new Place(file, line), message);
    }
}
