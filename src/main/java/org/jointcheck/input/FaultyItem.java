package org.jointcheck.input;

/** An item with an error that shows only beside other items. */
public record FaultyItem(InputItem original, String field, String message) implements ItemView {
    @Override
    public Node.Group fields(Shape shape, Remarks remarks) {
        Node.Group fields = original.fields(shape, remarks);
        remarks.invalid(fields.locate(field), field, message);
        return fields;
    }
}
