package org.jointcheck.type;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jointcheck.cache.Once;
import org.jointcheck.fact.NoLoads;
import org.jointcheck.input.Attachments;
import org.jointcheck.input.FieldSpec;
import org.jointcheck.input.Identity;
import org.jointcheck.input.Shape;
import org.jointcheck.rulebook.Block;
import org.jointcheck.rulebook.RuleException;
import org.jointcheck.rulebook.RuleFile;
import org.jointcheck.rulebook.Trait;
import org.jointcheck.rulebook.TypeFiles;
import org.jointcheck.rulebook.TypeHead;
import org.jointcheck.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A kind of joint or member under one design basis, as its type file declares it. Each piece is read when it is first
 * needed, and throws a {@link RuleException} then if it is wrong. Safe to share.
 */
public final class ItemType {
    private final TypeHead head;
    private final Workshop workshop;
    private final Supplier<List<Block>> own;
    private final Supplier<List<Block>> shared;
    private final Supplier<Shape> ownShape;
    private final Supplier<Shape> shape;
    private final Supplier<Map<String, Class<? extends Record>>> facts;
    private final Supplier<List<String>> caveats;

    /** What all types of a rule book share. */
    record Workshop(TypeFiles files, Library library, Supplier<Calls> calls, FactClasses classes) {}

    ItemType(TypeHead head, Workshop workshop) {
        this.head = head;
        this.workshop = workshop;
        this.own = Once.of(() -> workshop.files().own(head));
        this.shared = Once.of(() -> workshop.files().shared(head));
        this.ownShape = Once.of(this::readShape);
        this.shape = Once.of(() -> Shape.union(Shape.of(Identity.class), ownShape.get(), Shape.of(Attachments.class)));
        this.facts = Once.of(this::readFacts);
        this.caveats = Once.of(
                () -> lines("caveat").map(Block::rest).map(ItemType::unquoted).toList());
    }

    /** The value of {@code type}. */
    public String name() {
        return head.name();
    }

    /** That, and the other values that mean the same. */
    public List<String> names() {
        return head.names();
    }

    /** The value of {@code code}. */
    public String code() {
        return head.code();
    }

    /** What it is, in a few words. */
    public String title() {
        return head.title();
    }

    boolean has(Trait trait) {
        return head.traits().contains(trait);
    }

    /** Sentences that every report says of this type, such as what is not checked. */
    public List<String> caveats() {
        return caveats.get();
    }

    /** The key of the value that {@code claimed.resistance} is compared with; empty for the governing finding's. */
    public Optional<String> resistanceKey() {
        return lines("resistance").map(Block::rest).reduce((earlier, later) -> later);
    }

    /** The JSON that {@code init} and the web page start from. */
    public Optional<RuleFile> example() {
        return workshop.files().example(head);
    }

    /** All the fields of an item: what it is, the type's own, and what any item may carry. */
    public Shape shape() {
        return shape.get();
    }

    /** Those that its type file declares. */
    public Shape ownShape() {
        return ownShape.get();
    }

    /** The records that its rules can match or conclude, besides those of every type. */
    public List<Class<? extends Record>> factTypes() {
        return List.copyOf(facts.get().values());
    }

    /** {@code formulas} are the named formulas of its rules; null where those are of format 1. */
    public Program compile(@Nullable Set<String> formulas) {
        Map<String, Class<? extends Record>> known = new HashMap<>(facts.get());
        known.put(NoLoads.class.getSimpleName(), NoLoads.class);
        return new Program(
                ownShape.get(),
                own.get(),
                shared.get(),
                () -> workshop.files().sketch(head),
                blocks -> new Vocabulary(workshop.calls().get(), Signature.index("define", blocks), known, formulas));
    }

    private Shape readShape() {
        Shape fields = Shapes.of(own.get(), shared.get(), workshop.library());
        if (fields.field(Shape.LOADS)
                .filter(loads -> !loads.list() || loads.kind() != FieldSpec.Kind.GROUP)
                .isPresent()) {
            throw new RuleException(
                    head.file().line(1), "the field loads must be a list, with the fields of a load under it");
        }
        return fields;
    }

    private Map<String, Class<? extends Record>> readFacts() {
        Map<String, Class<? extends Record>> byName = new TreeMap<>();
        lines("facts").forEach(line -> line.list().forEach(name -> byName.put(name, ofLibrary(name, line))));
        FactDeclaration.among(
                        Stream.concat(shared.get().stream(), own.get().stream()).toList())
                .forEach(line -> {
                    Class<? extends Record> fact = workshop.classes().of(line);
                    if (byName.put(fact.getSimpleName(), fact) != null) {
                        throw line.fault(
                                "this type has a fact " + fact.getSimpleName() + " already; give it another with add");
                    }
                });
        return byName;
    }

    private Class<? extends Record> ofLibrary(String name, Block line) {
        List<Class<? extends Record>> offered = workshop.library().facts();
        return offered.stream()
                .filter(fact -> fact.getSimpleName().equals(name))
                .findFirst()
                .orElseThrow(() -> line.fault("no part has a fact " + name
                        + Spelling.hint(
                                name, offered.stream().map(Class::getSimpleName).toList())));
    }

    private Stream<Block> lines(String word) {
        return Stream.concat(shared.get().stream(), own.get().stream())
                .filter(block -> block.word().equals(word) && !block.rest().startsWith("="));
    }

    private static String unquoted(String text) {
        return text.replaceAll("^\"|\"$", "");
    }
}
