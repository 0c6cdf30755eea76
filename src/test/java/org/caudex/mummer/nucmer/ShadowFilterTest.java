package org.caudex.mummer.nucmer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.caudex.align.Alignment;
import org.caudex.align.Cigar;
import org.caudex.align.CigarBuilder;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;

class ShadowFilterTest {
    @Test
    void oneOfEqualAlignmentsStays() {
        Seeds.forEach(200, random -> {
            List<Alignment> all = pile(random);
            assertThat(ShadowFilter.distinct(all))
                    .containsExactlyInAnyOrderElementsOf(all.stream().distinct().toList());
        });
    }

    @Test
    void anAlignmentIsShadowedExactlyIfAnotherSpansIt() {
        Seeds.forEach(200, random -> {
            List<Alignment> all = ShadowFilter.distinct(pile(random));
            List<Alignment> shadowed = all.stream()
                    .filter(inner -> all.stream().anyMatch(outer -> !outer.equals(inner) && spans(outer, inner)))
                    .toList();
            List<Alignment> unshadowed = new ArrayList<>(all);
            unshadowed.removeAll(shadowed);
            assertThat(ShadowFilter.split(all)).isEqualTo(new ShadowFilter.Split<>(unshadowed, shadowed));
        });
    }

    @Test
    void anAlignmentIsOutsideExactlyIfNoneOfTheOthersSpansIt() {
        Seeds.forEach(200, random -> {
            List<Alignment> all = ShadowFilter.distinct(pile(random));
            List<Alignment> others =
                    all.stream().filter(any -> random.nextInt(3) == 0).toList();
            assertThat(ShadowFilter.outside(all, others))
                    .isEqualTo(all.stream()
                            .filter(inner -> others.stream().noneMatch(outer -> spans(outer, inner)))
                            .toList());
        });
    }

    /** Returns alignments of many lengths in so small a space that they often lie within each other. */
    private static List<Alignment> pile(Random random) {
        List<Alignment> all = new ArrayList<>();
        for (int count = random.nextInt(100); count > 0; count--) {
            Cigar cigar = new CigarBuilder()
                    .add(Cigar.MATCH, 1 + random.nextInt(1 << random.nextInt(7)))
                    .add(Cigar.DELETION, random.nextInt(3))
                    .add(Cigar.MATCH, 1)
                    .build();
            all.add(new Alignment(random.nextInt(60), random.nextInt(60), random.nextBoolean(), cigar));
        }
        return all;
    }

    private static boolean spans(Alignment outer, Alignment inner) {
        return outer.reverse() == inner.reverse()
                && outer.referenceStart() <= inner.referenceStart()
                && inner.referenceEnd() <= outer.referenceEnd()
                && outer.queryStart() <= inner.queryStart()
                && inner.queryEnd() <= outer.queryEnd();
    }
}
