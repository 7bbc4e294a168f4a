package org.jointcheck.engine;

import java.util.ArrayList;
import java.util.List;
import org.jointcheck.formula.Criterion;
import org.jointcheck.formula.Definition;
import org.jointcheck.formula.Frame;
import org.jointcheck.formula.Manuscript;
import org.jointcheck.formula.Quantity;
import org.jointcheck.formula.Term;
import org.jointcheck.result.Step;
import org.jointcheck.result.Working;
import org.jointcheck.text.MathText;
import org.jointcheck.unit.Unit;

/** The lines of a {@link Calculation} as the PDF and the web page show them. */
final class TypesetCalculation {
    private final Question question;
    private final Manuscript manuscript;

    TypesetCalculation(Frame frame, Question question, List<Term> conditions) {
        this.question = question;
        this.manuscript = new Manuscript(frame, question.terms(), unit(question), conditions);
    }

    private static Unit unit(Question question) {
        if (question instanceof Question.Check check) {
            return check.unit();
        } else if (question instanceof Question.Limit limit) {
            return limit.unit();
        } else if (question instanceof Question.Given given) {
            return given.limit().unit();
        }
        return question instanceof Question.Figure figure ? figure.unit() : Unit.NONE;
    }

    String subject() {
        return manuscript.inline(question.terms().get(0));
    }

    List<Working> lines() {
        List<Working> lines = new ArrayList<>();
        manuscript.steps().forEach(step -> lines.add(definition(step)));
        List<MathText> premises = manuscript.premises();
        if (!premises.isEmpty()) {
            lines.add(new Working(
                    Step.Kind.CONDITION,
                    MathText.none(),
                    MathText.none(),
                    MathText.none(),
                    "",
                    premises,
                    "",
                    "",
                    false));
        }
        if (!question.terms().isEmpty()) {
            MathText formula = comparison(false);
            MathText numbers = comparison(true);
            lines.add(new Working(
                    Step.Kind.COMPARISON,
                    MathText.none(),
                    formula,
                    numbers.equals(formula) ? MathText.none() : numbers,
                    "",
                    List.of(),
                    "",
                    "",
                    false));
        }
        return lines;
    }

    private MathText comparison(boolean withNumbers) {
        Criterion criterion;
        if (question instanceof Question.Check check) {
            criterion = check.criterion();
        } else if (question instanceof Question.Limit limit) {
            criterion = limit.criterion();
        } else if (question instanceof Question.Given given) {
            criterion = given.limit().criterion();
        } else {
            return manuscript.formula(question.terms().get(0), withNumbers);
        }
        return manuscript.formula(criterion, withNumbers);
    }

    private Working definition(Quantity step) {
        MathText symbol = manuscript.name(step);
        MathText formula = manuscript.formula(step, false);
        MathText numbers = manuscript.formula(step, true);
        Definition.Notes notes = manuscript.notes(step);
        return new Working(
                Step.Kind.DEFINITION,
                symbol,
                isNumber(formula) || formula.equals(symbol) ? MathText.none() : formula,
                isNumber(numbers) || numbers.equals(formula) ? MathText.none() : numbers,
                manuscript.result(step),
                manuscript.premises(step),
                notes.meaning(),
                notes.clause(),
                notes.unverified());
    }

    private static boolean isNumber(MathText text) {
        return text instanceof MathText.Sign sign && sign.role() == MathText.Role.NUMBER;
    }
}
