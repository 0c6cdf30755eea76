package org.caudex.cli.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.caudex.cli.CommandTest;
import org.caudex.testing.Genomes;
import org.caudex.testing.Outcome;
import org.caudex.testing.Seeds;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;

/** Holds the PAF to the sequences, and the other formats, as their real readers see them, to the PAF. */
class AlignFormatsTest extends CommandTest {
    private static final String ALIGN = "align %r.fa %q.fa --keep all";
    private static final Pattern DIFFERENCE = Pattern.compile(":\\d+|\\*[acgtn]{2}|[+-][acgtn]+");

    private DraftPair writePair(Random random) {
        DraftPair pair = DraftPair.of(random);
        write("r.fa", pair.referenceFasta());
        write("q.fa", pair.queryFasta());
        return pair;
    }

    private List<PafLine> paf() {
        List<PafLine> lines = PafLine.all(caudex(ALIGN).lines());
        assertThat(lines).isNotEmpty();
        return lines;
    }

    @Test
    void everyCigarAndCsTagLeadsFromOneSequenceToTheOther() {
        Set<String> kinds = new HashSet<>();
        Seeds.forEach(40, random -> {
            DraftPair pair = writePair(random);
            for (PafLine line : paf()) {
                assertThat(line.fields().subList(12, line.fields().size()))
                        .extracting(tag -> tag.substring(0, 4))
                        .containsExactly("tp:A", "NM:i", "AS:i", "cg:Z", "cs:Z");
                assertThat(line.number(2)).isEqualTo(pair.record(line.text(1)).length());
                assertThat(line.number(7)).isEqualTo(pair.record(line.text(6)).length());
                checkCigar(line, line.referenceStretch(pair), line.queryStretch(pair));
                checkCs(line, spelledAsCs(line.referenceStretch(pair)), spelledAsCs(line.queryStretch(pair)));
                kinds.add(line.text(5) + line.tag("tp"));
            }
        });
        assertThat(kinds).containsExactlyInAnyOrder("+P", "-P", "+S", "-S");
    }

    private static void checkCigar(PafLine line, String reference, String query) {
        String columns = line.columns();
        StringBuilder paired = new StringBuilder();
        int inReference = 0;
        int inQuery = 0;
        int score = 0;
        for (int i = 0; i < columns.length(); i++) {
            char column = columns.charAt(i);
            if (column == 'I' || column == 'D') {
                score -= columns.charAt(i - 1) == column ? 2 : 8;
            } else {
                char letter = reference.charAt(inReference);
                paired.append(Genomes.isBase(letter) && letter == query.charAt(inQuery) ? '=' : 'X');
                score += column == '=' ? 2 : -4;
            }
            inReference += column == 'I' ? 0 : 1;
            inQuery += column == 'D' ? 0 : 1;
        }
        assertThat(columns.replaceAll("[ID]", "")).isEqualTo(paired.toString());
        int edits = columns.replace("=", "").length();
        assertThat(List.of(inReference, inQuery)).containsExactly(reference.length(), query.length());
        assertThat(List.of(line.number(10), line.number(11)))
                .containsExactly(columns.length() - edits, columns.length());
        assertThat(List.of(line.tag("NM"), line.tag("AS"))).containsExactly("" + edits, "" + score);
    }

    private static String spelledAsCs(String letters) {
        return letters.toLowerCase(Locale.ROOT).replaceAll("[^acgt]", "n");
    }

    private static void checkCs(PafLine line, String reference, String query) {
        StringBuilder from = new StringBuilder();
        StringBuilder to = new StringBuilder();
        StringBuilder columns = new StringBuilder();
        assertThat(DIFFERENCE.matcher(line.tag("cs")).replaceAll("")).isEmpty();
        for (MatchResult found : DIFFERENCE.matcher(line.tag("cs")).results().toList()) {
            char sign = found.group().charAt(0);
            String rest = found.group().substring(1);
            if (sign == ':') {
                String same = reference.substring(from.length(), from.length() + Integer.parseInt(rest));
                from.append(same);
                to.append(same);
                columns.append("=".repeat(same.length()));
            } else if (sign == '*') {
                from.append(rest.charAt(0));
                to.append(rest.charAt(1));
                columns.append('X');
            } else {
                (sign == '+' ? to : from).append(rest);
                columns.append((sign == '+' ? "I" : "D").repeat(rest.length()));
            }
        }
        assertThat(List.of("" + from, "" + to, "" + columns)).containsExactly(reference, query, line.columns());
    }

    @Test
    void theTableHasTheFiguresOfThePaf() {
        writePair(new Random(1));
        List<PafLine> lines = paf();
        List<String> table = caudex(ALIGN + " --format tsv").lines();
        assertThat(table).hasSize(lines.size() + 1);
        for (int i = 0; i < lines.size(); i++) {
            PafLine line = lines.get(i);
            List<String> row = List.of(table.get(i + 1).split("\t"));
            assertThat(row).hasSameSizeAs(table.get(0).split("\t"));
            assertThat(row.subList(0, 8)).isEqualTo(texts(line, 6, 8, 9, 1, 3, 4, 5, 11));
            assertPercent(row.get(8), line.number(10), line.number(11));
            assertThat(row.get(9))
                    .isEqualTo("" + line.columns().replaceAll("[^X]", "").length());
            assertThat(row.get(10))
                    .isEqualTo("" + line.columns().replaceAll("[^ID]", "").length());
            assertPercent(row.get(11), line.number(9) - line.number(8), line.number(7));
            assertPercent(row.get(12), line.number(4) - line.number(3), line.number(2));
            assertThat(row.subList(13, 15))
                    .containsExactly(line.text(12), line.tag("tp").equals("P") ? "primary" : "secondary");
        }
    }

    private static List<String> texts(PafLine line, int... columns) {
        return Arrays.stream(columns).mapToObj(line::text).toList();
    }

    private static void assertPercent(String written, int part, int whole) {
        assertThat(Double.parseDouble(written)).isCloseTo(100.0 * part / whole, within(0.0051));
    }

    @Test
    void showCoordsSeesTheAlignmentsOfThePaf() {
        Shell.require("show-coords");
        Seeds.forEach(5, random -> {
            writePair(random);
            caudex(ALIGN + " -o %out.delta").out();
            List<String> expected = new ArrayList<>();
            for (PafLine line : paf()) {
                String query = line.reverse()
                        ? line.number(4) + " " + (line.number(3) + 1)
                        : (line.number(3) + 1) + " " + line.number(4);
                expected.add(
                        String.join(" ", "" + (line.number(8) + 1), line.text(9), query, line.text(6), line.text(1)));
            }
            assertThat(shell("show-coords -TH out.delta | cut -f 1-4,8,9 | tr '\\t' ' '")
                            .lines())
                    .containsExactlyInAnyOrderElementsOf(expected);
            assertThat(read("out.delta").lines().filter(line -> line.startsWith(">")))
                    .doesNotHaveDuplicates();
        });
    }

    /** The program walks our gaps over the sequences itself, so one misplaced gap would show as many more rows. */
    @Test
    void showSnpsAndDnadiffFindTheEditsOfThePaf() {
        Shell.require("show-snps", "show-coords", "dnadiff");
        String align = "align " + G27 + " " + SJM180 + " --keep one-to-one";
        caudex(align + " -o %out.delta").out();
        List<PafLine> lines = PafLine.all(caudex(align).lines());
        String columns = String.join("", lines.stream().map(PafLine::columns).toList());
        List<String> kinds = shell(
                        "show-snps -TH out.delta | awk '{ print $2 == \".\" ? \"I\" : $3 == \".\" ? \"D\" : \"X\" }'")
                .lines();
        for (String kind : List.of("X", "I", "D")) {
            assertThat(kinds.stream().filter(kind::equals).count())
                    .isGreaterThan(1000)
                    .isEqualTo(Genomes.occurrences(columns, kind));
        }
        List<String> identities = shell("show-coords -qTH out.delta | cut -f 7").lines();
        for (int i = 0; i < lines.size(); i++) {
            assertPercent(
                    identities.get(i), lines.get(i).number(10), lines.get(i).number(11));
        }
        shell("dnadiff -d out.delta").out();
        assertThat(read("out.report")).containsPattern("TotalSNPs +" + Genomes.occurrences(columns, "X") + " ");
    }

    @Test
    void samtoolsSortsAndIndexesTheBamAndCorrectsNoEditDistance() {
        Shell.require("samtools");
        Seeds.forEach(8, random -> {
            DraftPair pair = writePair(random);
            // The indexer of FASTA files refuses a record without bases.
            write("full.fa", pair.referenceFasta().replaceAll(">r\\d\n\n", ""));
            caudex(ALIGN + " -o %out.bam").out();
            Outcome checked = shell("""
                    rm -f full.fa.fai
                    samtools sort -o sorted.bam out.bam && samtools index sorted.bam &&
                    samtools calmd sorted.bam full.fa | grep -c MD:Z""");
            assertThat(checked.out()).isEqualTo(paf().size() + "\n");
            assertThat(checked.err()).isEmpty();
            assertThat(shell("samtools view -h --no-PG out.bam").out())
                    .isEqualTo(caudex(ALIGN + " --format sam").out());
            assertThat(shell("samtools fasta out.bam").out())
                    .isEqualTo(pair.queryFasta().replaceAll(">q\\d\n\n", ""));
        });
    }

    @Test
    void thePartsOfARecordAreSupplementaryAndNameEachOther() {
        Random random = new Random(2);
        String first = Genomes.random(random, 300);
        String second = Genomes.random(random, 500);
        write("r.fa", ">a(1)\n" + first + "\n>b\n" + second + "\n");
        String joined = first + "N".repeat(20) + Genomes.reverseComplement(second);
        write("q.fa", ">both@\n" + joined + "\n>neither\nACGT\n");
        List<String> sam = caudex(ALIGN + " --format sam --sample st\u00e4mm").lines();
        assertThat(sam).contains("@RG\tID:st%C3%A4mm\tSM:st%C3%A4mm");
        assertThat(sam.stream().filter(line -> !line.startsWith("@")).map(line -> List.of(line.split("\t"))))
                .satisfiesExactly(
                        primary -> assertThat(primary)
                                .startsWith("both%40", "16", "b", "1", "60", "500=320S")
                                .contains(Genomes.reverseComplement(joined), "SA:Z:a%281%29,1,+,300M520S,60,0;"),
                        other -> assertThat(other)
                                .startsWith("both%40", "2048", "a%281%29", "1", "60", "300=520H")
                                .contains(first, "SA:Z:b,1,-,500M320S,60,0;", "NM:i:0", "AS:i:600"),
                        unmapped -> assertThat(unmapped)
                                .startsWith("neither", "4", "*")
                                .contains("ACGT", "RG:Z:st%C3%A4mm"));
    }
}
