package org.caudex.format;

import java.util.function.Consumer;
import org.caudex.io.reads.ReadBatch;
import org.caudex.locate.Answer;
import org.caudex.sequence.Iupac;
import org.caudex.sequence.Records;
import org.caudex.sequence.Text;

/** The answers of a lookup as BED or as tables. */
public final class AnswerWriter {
    private final TextBuffer out;
    private final Text text;
    private final Records records;

    public AnswerWriter(TextBuffer out, Text text) {
        this.out = out;
        this.text = text;
        this.records = text.records();
    }

    public Consumer<Answer> bed() {
        return answer -> {
            for (int hit = 0; hit < answer.hitCount(); hit++) {
                bedFields(answer, hit).newline();
            }
        };
    }

    public Consumer<Answer> tsv() {
        out.put("#record\tstart\tend\tquery\tmismatches\tstrand\tmatched\n");
        return answer -> {
            for (int hit = 0; hit < answer.hitCount(); hit++) {
                bedFields(answer, hit).tab();
                matched(answer, hit);
                out.newline();
            }
        };
    }

    public Consumer<Answer> counts() {
        out.put("#query\toccurrences\trecords\n");
        return answer -> name(answer)
                .field(answer.occurrences())
                .field(answer.recordCount())
                .newline();
    }

    public Consumer<Answer> records() {
        out.put("#query\trecord\n");
        return answer -> {
            for (int i = 0; i < answer.recordCount(); i++) {
                name(answer).tab().name(records, answer.record(i)).newline();
            }
        };
    }

    public Consumer<Answer> startingRecords() {
        out.put("#query\trecord\tlength\n");
        return answer -> {
            for (int i = 0; i < answer.recordCount(); i++) {
                name(answer)
                        .tab()
                        .name(records, answer.record(i))
                        .field(answer.length())
                        .newline();
            }
        };
    }

    public Consumer<Answer> longestPrefixes() {
        out.put("#query\tlength\trecord\tstart\tend\tstrand\toccurrences\n");
        return answer -> {
            name(answer).field(answer.length()).tab();
            if (answer.hitCount() == 0) {
                out.put(".\t.\t.\t.");
            } else {
                out.span(records, answer.position(0), answer.length()).tab().strand(answer.isReverse(0));
            }
            out.field(answer.occurrences()).newline();
        };
    }

    private TextBuffer name(Answer answer) {
        ReadBatch queries = answer.queries();
        return out.put(queries.bytes(), queries.nameStart(answer.query()), queries.nameEnd(answer.query()));
    }

    private TextBuffer bedFields(Answer answer, int hit) {
        out.span(records, answer.position(hit), answer.length()).tab();
        return name(answer).field(answer.mismatches(hit)).tab().strand(answer.isReverse(hit));
    }

    /** The reference's letters, turned to the query's strand. */
    private void matched(Answer answer, int hit) {
        int record = records.recordAt(answer.position(hit));
        long start = answer.position(hit) - records.start(record);
        boolean reverse = answer.isReverse(hit);
        for (int i = 0; i < answer.length(); i++) {
            long offset = (start + (reverse ? answer.length() - 1 - i : i)) % records.length(record);
            byte letter = text.letter(records.start(record) + offset);
            out.escaped(reverse ? Iupac.complement(letter) : letter);
        }
    }
}
