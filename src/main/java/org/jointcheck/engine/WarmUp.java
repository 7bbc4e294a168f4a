package org.jointcheck.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jointcheck.rulebook.RuleFile;
import org.kie.api.definition.KiePackage;
import org.kie.api.runtime.KieSession;

/** A rule that judges nothing, to load Drools while the input is still being read. That takes longer than any family. */
public final class WarmUp {
    private static final RuleFile RULE = new RuleFile("warm-up.drl", "warm-up.drl", """
        rule "jointcheck/warm-up" @title("Warm-up") agenda-group "checks"
        when Zone(name == "none") $method : Method(binding) not Outcome(rule != $method.name)
        then $method.name();
        end
        """);

    private static final Precompiled STORED = new Precompiled("warm-up");
    private static final AtomicBoolean COMPILER_ASKED_FOR = new AtomicBoolean();
    private static final AtomicBoolean SESSIONS_ASKED_FOR = new AtomicBoolean();

    private WarmUp() {}

    /** Loads what a session needs; once, though a server asks before every check. */
    public static void sessions() {
        if (SESSIONS_ASKED_FOR.getAndSet(true)) {
            return;
        }
        ClassLoader classes = WarmUp.class.getClassLoader();
        DroolsCompiler.alone(() -> {
            List<KiePackage> packages = STORED.exists() ? STORED.packages(classes) : compiled();
            KieSession session = DroolsCompiler.link(packages, classes).newKieSession();
            session.insert(new Zone("none"));
            session.insert(new Method("none", true));
            session.getAgenda().getAgendaGroup(Stage.CHECKS.group()).setFocus();
            session.fireAllRules();
            session.dispose();
        });
    }

    /** Loads what rules need that the build has not compiled; once too. */
    public static void compiler() {
        if (!COMPILER_ASKED_FOR.getAndSet(true)) {
            DrlReader.read(RULE, new ArrayList<>());
            compiled();
        }
    }

    /** For the build. */
    public static void precompile(Path jar) throws IOException {
        STORED.write(List.of(), compiled(), jar);
    }

    private static List<KiePackage> compiled() {
        return DroolsCompiler.compile(List.of(RULE), FactType.with(List.of()).values(), List.of());
    }
}
