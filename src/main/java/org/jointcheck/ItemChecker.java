package org.jointcheck;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jointcheck.engine.Ruling;
import org.jointcheck.engine.RunOptions;
import org.jointcheck.fact.Facts;
import org.jointcheck.input.Attachments;
import org.jointcheck.input.Binder;
import org.jointcheck.input.Fields;
import org.jointcheck.input.Identity;
import org.jointcheck.input.InputError;
import org.jointcheck.input.InputException;
import org.jointcheck.input.InputItem;
import org.jointcheck.input.Node;
import org.jointcheck.input.Remarks;
import org.jointcheck.input.Scalars;
import org.jointcheck.input.Shape;
import org.jointcheck.result.Assessment;
import org.jointcheck.result.Audit;
import org.jointcheck.result.Basis;
import org.jointcheck.result.ItemResult;
import org.jointcheck.result.LeftOutRule;
import org.jointcheck.text.Spelling;
import org.jointcheck.type.ItemType;
import org.jointcheck.type.ItemTypes;
import org.jointcheck.type.Program;

/** Takes one item from its fields to its result. */
final class ItemChecker {
    private final Rules rules;
    private final RunOptions options;
    private final Fingerprinters fingerprinters;

    ItemChecker(Rules rules, RunOptions options) {
        this.rules = rules;
        this.options = options;
        this.fingerprinters = new Fingerprinters(rules.types());
    }

    ItemResult check(InputItem item) {
        Remarks remarks = new Remarks(item.location());
        try {
            ItemType type = typeOf(item, remarks);
            Node.Group fields = item.fields(type.shape(), remarks);
            Assessment ruled = assess(item, type, fields, remarks);
            Assessment assessment =
                    remarks.leftOut().map(LeftOutRule::finding).map(ruled::with).orElse(ruled);
            assessment.assumptions().forEach(each -> remarks.assume(each.field(), each.value()));
            return new ItemResult(
                    item.id(),
                    typeName(item),
                    new Basis(type.title(), type.code(), type.caveats()),
                    item.location(),
                    assessment,
                    remarks.assumptions(),
                    remarks.notes(),
                    remarks.forceSources(),
                    List.of(),
                    remarks.respellings(),
                    remarks.materials(),
                    fingerprinters.of(type).of(fields, remarks),
                    null);
        } catch (InputException e) {
            return invalid(item, remarks.notes(), e.errors());
        }
    }

    static ItemResult invalid(InputItem item, Map<String, String> notes, List<InputError> errors) {
        return new ItemResult(
                item.id(),
                typeName(item),
                Basis.NONE,
                item.location(),
                Assessment.NONE,
                List.of(),
                notes,
                Map.of(),
                errors);
    }

    private static String typeName(InputItem item) {
        return item.type().toLowerCase(Locale.ROOT);
    }

    private ItemType typeOf(InputItem item, Remarks remarks) {
        ItemTypes known = rules.types();
        List<ItemType> types = known.named(item.type());
        if (types.isEmpty()) {
            String hint = Spelling.hint(item.type(), known.names());
            String fault = item.type().isEmpty() ? "is required" : "unknown type " + Scalars.quote(item.type());
            throw remarks.stop(
                    "type", fault + (hint.isEmpty() ? "; use one of " + String.join(", ", known.names()) : hint));
        }
        return known.find(item.type(), item.code())
                .orElseThrow(() -> remarks.stop(
                        "code",
                        "must be " + types.stream().map(ItemType::code).collect(Collectors.joining(" or "))
                                + " for this type"));
    }

    private Assessment assess(InputItem item, ItemType type, Node.Group fields, Remarks remarks) {
        Shape shape = type.shape();
        remarks.readFrom(fields);
        Binder binder = new Binder(remarks);
        binder.refuseUnknown(shape, fields);
        binder.readPart(Identity.class, fields)
                .ifPresent(identity -> remarks.require(!identity.id().isEmpty(), "id", "must not be empty"));
        Optional<Attachments> attachments = binder.readPart(Attachments.class, fields);
        Ruling ruling = rule(item, type, fields, remarks, options);

        Assessment assessment = Defaults.judge(fields, ruling, variant -> assessVariant(item, type, variant))
                .map(ruling.assessment()::with)
                .orElse(ruling.assessment());
        return attachments
                .map(Attachments::claimed)
                .map(claimed -> Audit.of(assessment, claimed, type.resistanceKey()))
                .orElse(assessment);
    }

    /** Empty if the variant is invalid. */
    private Optional<Assessment> assessVariant(InputItem item, ItemType type, Node.Group fields) {
        try {
            RunOptions plain = new RunOptions(options.annex(), false, false, options.watchdog());
            return Optional.of(rule(item, type, fields, new Remarks(item.location()), plain)
                    .assessment());
        } catch (InputException cannotExist) {
            return Optional.empty();
        }
    }

    private Ruling rule(InputItem item, ItemType type, Node.Group fields, Remarks remarks, RunOptions how) {
        Program program = rules.program(type);
        Fields input = program.bind(fields, remarks);
        if (item.code().isEmpty() && rules.types().named(item.type()).size() > 1) {
            remarks.assume("code", type.code());
        }
        Facts facts = program.facts(input, rules.catalogue(type, how.annex()), remarks);

        Ruling ruling = rules.ruleSet(type).assess(item.id(), facts, how);
        ruling.refusals().forEach(refusal -> remarks.invalid(refusal.field(), refusal.message()));
        remarks.stopIfInvalid();
        return ruling;
    }
}
