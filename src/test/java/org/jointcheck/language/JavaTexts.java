package org.jointcheck.language;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Finds the texts that Java sources put together, each way that their conditions allow. */
final class JavaTexts extends TreeScanner<@Nullable Void, Path> {
    /** The texts in these are matched against, or meant for a programmer. */
    private static final Pattern SILENT_CALL = Pattern.compile(
            "(?s).*\\b(compile|matches|replace\\w*|split|equals\\w*|startsWith|endsWith|contains|requireNonNull)");

    private static final Pattern SILENT_CLASS =
            Pattern.compile("IllegalStateException|AssertionError|RuleException.*|FormulaException");

    private final List<SourceText> found = new ArrayList<>();

    private JavaTexts() {}

    static List<SourceText> in(List<Path> files) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        JavaTexts texts = new JavaTexts();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(files));
            for (CompilationUnitTree unit : task.parse()) {
                texts.scan(unit, Path.of(unit.getSourceFile().toUri()));
            }
        }
        return texts.found;
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, Path file) {
        if (tree == null || isSilent(tree)) {
            return null;
        } else if (tree instanceof LiteralTree || tree.getKind() == Tree.Kind.PLUS) {
            readings(tree, file).forEach(text -> found.add(new SourceText(file, text)));
            return null;
        }
        return super.scan(tree, file);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, Path file) {
        return SILENT_CALL.matcher(call.getMethodSelect().toString()).matches()
                ? scan(call.getMethodSelect(), file)
                : super.visitMethodInvocation(call, file);
    }

    /** The meanings of fields are taken from the types themselves. */
    private static boolean isSilent(Tree tree) {
        return tree instanceof AnnotationTree
                || (tree instanceof NewClassTree made
                        && SILENT_CLASS.matcher(made.getIdentifier().toString()).matches());
    }

    /** What is worked out at run time is a gap, and is searched for texts of its own. */
    private List<String> readings(Tree tree, Path file) {
        if (tree instanceof LiteralTree literal) {
            return List.of(literal.getValue() instanceof Number ? SourceText.GAP : String.valueOf(literal.getValue()));
        } else if (tree instanceof ParenthesizedTree brackets) {
            return readings(brackets.getExpression(), file);
        } else if (tree instanceof ConditionalExpressionTree choice) {
            return Stream.of(choice.getTrueExpression(), choice.getFalseExpression())
                    .flatMap(branch -> readings(branch, file).stream())
                    .distinct()
                    .toList();
        } else if (tree instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
            List<String> ends = readings(sum.getRightOperand(), file);
            return readings(sum.getLeftOperand(), file).stream()
                    .flatMap(start -> ends.stream().map(end -> start + end))
                    .toList();
        } else if (calls(tree, "Spelling.hint")) {
            return List.of("", "; did you mean " + SourceText.GAP + "?");
        } else if (calls(tree, "Counts.of")
                && ((MethodInvocationTree) tree).getArguments().get(1) instanceof LiteralTree noun) {
            return List.of("1 " + noun.getValue(), SourceText.GAP + " " + noun.getValue() + "s");
        }
        scan(tree, file);
        return List.of(SourceText.GAP);
    }

    private static boolean calls(Tree tree, String method) {
        return tree instanceof MethodInvocationTree call
                && call.getMethodSelect().toString().equals(method);
    }
}
