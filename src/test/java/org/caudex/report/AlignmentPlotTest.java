package org.caudex.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caudex.report.PlotInputs.exact;
import static org.caudex.report.PlotInputs.genome;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.align.Keep;
import org.caudex.report.DotPlot.Line;
import org.caudex.report.DotPlot.Stretch;
import org.caudex.sequence.PackedDna;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class AlignmentPlotTest {

    private static DotPlot plot(PackedDna reference, PackedDna query, Unmatched unmatched, Alignment... alignments) {
        List<Alignment> all = List.of(alignments);
        return AlignmentPlot.of(List.of(Genomes.aligned(reference, query, all)), Keep.BEST, "r", "q", unmatched);
    }

    @Test
    void thePiecesOfAnAlignmentFollowItsColumns() {
        Seeds.forEach(100, random -> {
            CigarBuilder runs = new CigarBuilder().add(Cigar.MATCH, 1);
            StringBuilder columns = new StringBuilder("=");
            for (int run = random.nextInt(80); run >= 0; run--) {
                int operation = run == 0 ? Cigar.MATCH : random.nextInt(4);
                int length = 1 + random.nextInt(operation == Cigar.MATCH ? 700 : 60);
                runs.add(operation, length);
                columns.append("=XID".substring(operation, operation + 1).repeat(length));
            }
            Alignment alignment = new Alignment(7, 11, random.nextBoolean(), runs.build());
            List<Line> lines = plot(genome(60_000), genome(60_000), Unmatched.HIDE, alignment).lines;
            assertThat(lines).hasSize(Math.max(1, columns.length() / 200));
            assertThat(lines.stream().map(Line::stretch))
                    .containsExactlyElementsOf(pieces(alignment, columns.toString(), lines.size()));
        });
    }

    private static List<Stretch> pieces(Alignment alignment, String columns, int count) {
        List<Stretch> pieces = new ArrayList<>();
        for (int piece = 0; piece < count; piece++) {
            String before = columns.substring(0, piece * columns.length() / count);
            String own = columns.substring(before.length(), (piece + 1) * columns.length() / count);
            String below = alignment.reverse() ? columns.substring(before.length() + own.length()) : before;
            pieces.add(new Stretch(
                    alignment.referenceStart() + before.replace("I", "").length(),
                    alignment.queryStart() + below.replace("D", "").length(),
                    own.replace("I", "").length(),
                    own.replace("D", "").length(),
                    alignment.reverse(),
                    own.replaceAll("[^=]", "").length() / (double) own.length()));
        }
        return pieces;
    }

    private static List<Long> starts(PlotAxis axis) {
        return axis.tracks().stream().map(PlotAxis.Track::start).toList();
    }

    @Test
    void aDraftIsLaidOutAlongTheOtherGenomeOnEitherSide() {
        PackedDna draft = genome(300, 100, 200);
        PackedDna finished = genome(1000);
        Alignment[] toFinished = {exact(0, 0, 50), exact(700, 50, 250), exact(100, 402, 200)};
        assertThat(starts(plot(finished, draft, Unmatched.SHOW, toFinished).query))
                .containsExactly(200L, 500L, 0L);
        DotPlot turned = plot(draft, finished, Unmatched.HIDE, exact(402, 100, 200), exact(0, 700, 300));
        assertThat(starts(turned.reference)).containsExactly(200L, 0L);
        assertThat(turned.reference.title()).isEqualTo("r, 2 of 3 records in query order");
        assertThat(turned.lines.stream().map(line -> line.stretch().x())).containsExactly(0L, 200L);
    }

    private static List<String> labels(double... identities) {
        List<Stretch> stretches = new ArrayList<>();
        for (double identity : identities) {
            stretches.add(new Stretch(0, 0, identity < 0.75 ? 1 : 1000, 1, false, identity));
        }
        return IdentityScale.fit(stretches).labels();
    }

    @Test
    void theScaleFitsTheDataAndIgnoresOutliers() {
        assertThat(labels(0.7, 0.905, 0.985)).containsExactly("≤90%", "92%", "94%", "96%", "98%", "100%");
        assertThat(labels(0.7, 0.82, 0.85)).containsExactly("≤82%", "83%", "84%", "≥85%");
        assertThat(labels(1)).startsWith("≤99.95%").endsWith("100%");
        assertThat(labels()).endsWith("100%");
    }

    @Test
    void higherIdentityIsDarker() {
        List<Double> lightness = IntStream.range(0, IdentityScale.SHADES)
                .map(IdentityScale::colour)
                .mapToObj(colour -> 0.3 * (colour >> 16) + 0.59 * (colour >> 8 & 0xFF) + 0.11 * (colour & 0xFF))
                .toList();
        assertThat(lightness).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
    }

    @Test
    void ofTooManyAlignmentsTheLongestAreShown() {
        Random random = new Random(1);
        Alignment[] many = IntStream.range(0, 160_000)
                .mapToObj(i -> exact(random.nextInt(900), random.nextInt(900), i % 16 == 0 ? 10 : 20))
                .toArray(Alignment[]::new);
        DotPlot plot = plot(genome(1000), genome(1000), Unmatched.HIDE, many);
        assertThat(plot.caption).isEqualTo("The longest 150,000 of 160,000 alignments");
        assertThat(plot.lines).hasSize(150_000).allMatch(line -> line.stretch().width() == 20);
    }
}
