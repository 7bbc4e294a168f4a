package org.jointcheck.type;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jointcheck.cache.Once;
import org.jointcheck.drawing.Figure;
import org.jointcheck.fact.Facts;
import org.jointcheck.fact.NoLoads;
import org.jointcheck.formula.FormulaException;
import org.jointcheck.formula.Place;
import org.jointcheck.input.Binder;
import org.jointcheck.input.Fields;
import org.jointcheck.input.InputException;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Shape;
import org.jointcheck.result.Assessment;
import org.jointcheck.rulebook.Block;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.rulebook.TypeHead;
import org.jointcheck.steel.Catalogue;

/** The compiled lines of a type: they take an item from its fields to its facts, and draw it. Safe to share. */
public final class Program {
    private static final Set<String> DECLARATIONS = Set.of(Shapes.WORD, "define", "facts", "caveat", "resistance");

    private final Shape shape;
    private final Step facts;
    private final int slotCount;
    private final Supplier<Drawer> drawer;

    private record Drawer(Step steps, int slotCount) {}

    /** @throws RuleException if a line is wrong */
    Program(
            Shape shape,
            List<Block> own,
            List<Block> shared,
            Supplier<List<Block>> sketch,
            Function<List<Block>, Vocabulary> vocabulary) {
        this.shape = shape;
        shared.stream()
                .filter(block -> !DECLARATIONS.contains(block.word()) && !FactDeclaration.onlyDeclares(block))
                .findFirst()
                .ifPresent(block -> {
                    throw block.fault("a part file only declares; put this line into a define");
                });
        List<Block> all = Stream.concat(shared.stream(), own.stream()).toList();
        Names names = new Names(fields(shape));
        this.facts = compile(own, vocabulary.apply(all), names);
        this.slotCount = names.slotCount();
        // Most runs draw nothing, and need not read the sketch.
        this.drawer = Once.of(() -> {
            List<Block> lines = sketch.get();
            Step steps = compile(
                    lines,
                    vocabulary.apply(Stream.concat(all.stream(), lines.stream()).toList()),
                    names);
            return new Drawer(steps, names.slotCount());
        });
    }

    private static Step compile(List<Block> blocks, Vocabulary vocabulary, Names names) {
        try {
            return new Statements(vocabulary, names, List.of())
                    .compile(blocks.stream().filter(Program::isStatement).toList());
        } catch (FormulaException e) {
            throw new RuleException(e.place(), String.valueOf(e.getMessage()));
        }
    }

    private static boolean isStatement(Block block) {
        return block.rest().startsWith("=")
                || !(DECLARATIONS.contains(block.word()) || TypeHead.WORDS.contains(block.word()));
    }

    /** Each field by its name; {@code item} for all of them, and {@code load} for those of a load case. */
    private static Names fields(Shape shape) {
        Names names = new Names(null);
        Value item = new Value(new Kind.Group(shape), false, Run::item, new Value.Origin(run -> "", run -> true));
        names.alias("item", item);
        shape.names().forEach(name -> names.alias(name, Paths.step(item, name, new Place(name, 0))));
        shape.field(Shape.LOADS)
                .ifPresent(loads -> names.alias(
                        "load",
                        new Value(
                                new Kind.Group(loads.shape()),
                                true,
                                new Value.Load(),
                                new Value.Origin(run -> Shape.LOADS + "." + (run.load() + 1), run -> true))));
        return names;
    }

    /** Throws a {@link RuleException} if a line of the sketch is wrong. */
    public void vetSketch() {
        Drawer unused = drawer.get();
    }

    /**
     * Works out an item's geometry, and tells {@code remarks} what was assumed.
     *
     * @throws InputException if the item is invalid
     */
    public Facts facts(Fields item, Catalogue catalogue, Remarks remarks) {
        List<String> loadCases = LoadNames.of(shape, item, remarks);
        Run run = new Run(
                item,
                LoadNames.loads(shape, item),
                remarks,
                List.of(remarks, catalogue, catalogue.scrutiny().formulas()),
                slotCount);
        facts.carryOut(run);
        remarks.stopIfInvalid();
        if (run.isDone()) {
            return new Facts(run.facts(), List.of());
        }
        if (loadCases.isEmpty()
                && shape.field(Shape.LOADS).isPresent()
                && !run.facts().contains(new NoLoads())) {
            run.add(new NoLoads());
        }
        return new Facts(run.facts(), loadCases).and(remarks.givenFigures());
    }

    /** The sketch of a valid item first, then any diagrams. */
    public List<Figure> figures(Node.Group tree, Catalogue catalogue, Assessment assessment) {
        Remarks remarks = new Remarks(tree.location());
        Fields item = bind(tree, remarks);
        Easel easel = new Easel();
        Checked checked = new Checked(assessment, LoadNames.of(shape, item, remarks));
        List<?> services = List.of(remarks, catalogue, catalogue.scrutiny().formulas(), easel, checked);
        Drawer sketch = drawer.get();
        Step.inTurn(List.of(facts, sketch.steps()))
                .carryOut(new Run(item, LoadNames.loads(shape, item), remarks, services, sketch.slotCount()));
        return easel.figures();
    }

    /** Throws an {@link InputException} if a field is missing or of the wrong kind. */
    public Fields bind(Node.Group tree, Remarks remarks) {
        Optional<Fields> item = new Binder(remarks).readPart(shape, tree);
        remarks.stopIfInvalid();
        return item.orElseThrow();
    }
}
