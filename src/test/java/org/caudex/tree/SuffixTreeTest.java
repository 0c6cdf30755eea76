package org.caudex.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.caudex.Occurrence;
import org.caudex.OnlineSuffixTree;
import org.caudex.SuffixTree;
import org.caudex.SuffixTrees;
import org.caudex.SuffixTrees.Algorithm;
import org.caudex.SuffixTrees.Letters;
import org.caudex.testing.Genomes;
import org.caudex.testing.Seeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SuffixTreeTest {
    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String matchable(String text, Letters letters) {
        return letters == Letters.DNA ? text.replaceAll("[^ACGT]", "\\$") : text;
    }

    private static List<String> randomRecords(Random random, Letters letters) {
        List<String> records = Genomes.tricky(random, random.nextInt(12) == 0 ? 400 : 40, List.of());
        return letters == Letters.TEXT
                ? records.stream()
                        .map(text -> text.replace('A', '\0').replace('G', '\377'))
                        .toList()
                : records;
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void eachBuilderGivesTheTreeOfNaiveInsertion(Algorithm algorithm) {
        Seeds.forEach(250, random -> {
            Letters letters = Letters.values()[random.nextInt(3)];
            List<String> records = randomRecords(random, letters);
            SuffixTree tree =
                    SuffixTrees.of(records.stream().map(SuffixTreeTest::bytes).toList(), letters, algorithm);
            Map<Integer, String> texts = new TreeMap<>();
            records.forEach(record -> texts.put(texts.size(), matchable(record, letters)));
            checkShape(tree, texts, random);
            checkSearches(tree, texts, records, letters, random);
        });
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void aDeepTreeNeedsNoRecursion(Algorithm algorithm) {
        SuffixTree tree = SuffixTrees.of(List.of(bytes("A".repeat(100_000))), Letters.DNA, algorithm);
        int deep = tree.find(bytes("A".repeat(99_990)));
        assertThat(tree.leafCount(deep)).isEqualTo(11);
        assertThat(tree.depth(tree.suffixLink(deep))).isEqualTo(99_989);
    }

    /** The text is large enough for the sorter to work in parts, and for every batch and page to fill. */
    @Test
    void theBuildersAgreeOnALargeTextWithLongRepeats() {
        Random random = new Random(1);
        String text = Genomes.random(random, 120_000);
        List<byte[]> records = List.of(bytes(text), bytes(text.substring(500, 3500) + "N" + text.substring(119_000)));
        List<List<String>> trees = new ArrayList<>();
        for (Algorithm algorithm : Algorithm.values()) {
            SuffixTree tree = SuffixTrees.of(records, Letters.DNA, algorithm);
            Map<Integer, Integer> numbers = new TreeMap<>();
            tree.walkBottomUp(tree.root(), node -> numbers.put(node, numbers.size()));
            List<String> nodes = new ArrayList<>();
            tree.walkBottomUp(
                    tree.root(),
                    node -> nodes.add(tree.depth(node) + " " + numbers.get(tree.parent(node)) + " "
                            + (tree.isLeaf(node) ? tree.suffix(node) : numbers.get(tree.suffixLink(node)))));
            trees.add(nodes);
        }
        assertThat(trees.get(0))
                .hasSizeGreaterThan(190_000)
                .isEqualTo(trees.get(1))
                .isEqualTo(trees.get(2));
    }

    @Test
    void theOnlineTreeEqualsARebuiltOneAfterAnyChanges() {
        Seeds.forEach(120, random -> {
            Letters letters = Letters.values()[random.nextInt(3)];
            OnlineSuffixTree tree = SuffixTrees.online(letters);
            Map<Integer, String> texts = new TreeMap<>();
            List<String> pool = randomRecords(random, letters);
            int next = 0;
            for (int step = 0; step < 12; step++) {
                if (!texts.isEmpty() && random.nextInt(5) < 2) {
                    Integer record = List.copyOf(texts.keySet()).get(random.nextInt(texts.size()));
                    texts.remove(record);
                    tree.remove(record);
                } else {
                    String text = piece(pool, random, 30) + piece(pool, random, 30);
                    int cut = random.nextInt(text.length() + 1);
                    text.substring(0, cut).chars().forEach(letter -> tree.append((byte) letter));
                    texts.put(next, matchable(text.substring(0, cut), letters));
                    checkSearches(tree, texts, pool, letters, random);
                    assertThat(tree.add(bytes(text.substring(cut)))).isEqualTo(next);
                    texts.put(next++, matchable(text, letters));
                }
                checkShape(tree, texts, random);
                checkSearches(tree, texts, pool, letters, random);
            }
        });
    }

    private static String piece(List<String> records, Random random, int most) {
        String record = records.get(random.nextInt(records.size()));
        int from = random.nextInt(record.length() + 1);
        return record.substring(from, Math.min(record.length(), from + random.nextInt(most)));
    }

    private static void checkShape(SuffixTree tree, Map<Integer, String> texts, Random random) {
        assertThat(NaiveTree.describe(tree, tree.root())).isEqualTo(NaiveTree.describe(texts));
        List<Integer> nodes = new ArrayList<>();
        tree.walkBottomUp(tree.root(), nodes::add);
        assertThat(nodes.get(nodes.size() - 1)).isEqualTo(tree.root());
        for (int node : nodes.subList(0, nodes.size() - 1)) {
            String string = NaiveTree.string(tree, node);
            assertThat(tree.depth(node)).isEqualTo(string.length());
            if (!tree.isLeaf(node)) {
                assertThat(tree.suffixLink(node)).isEqualTo(tree.find(bytes(string.substring(1))));
            }
        }
        for (int trial = 0; trial < 20; trial++) {
            int node = nodes.get(random.nextInt(nodes.size()));
            int other = nodes.get(random.nextInt(nodes.size()));
            assertThat(tree.lowestCommonAncestor(node, other))
                    .isEqualTo(ancestors(tree, node)
                            .filter(a -> ancestors(tree, other).anyMatch(b -> a == b))
                            .findFirst()
                            .orElseThrow());
            List<Integer> holders = new ArrayList<>();
            tree.walkTopDown(
                    node,
                    below -> !tree.isLeaf(below)
                            || holders.add(tree.suffix(below).record()));
            assertThat(tree.leafCount(node)).isEqualTo(holders.size());
            assertThat(tree.recordCount(node)).isEqualTo(Set.copyOf(holders).size());
        }
    }

    private static IntStream ancestors(SuffixTree tree, int node) {
        return IntStream.iterate(node, ancestor -> ancestor != SuffixTree.NONE, tree::parent);
    }

    private static void checkSearches(
            SuffixTree tree, Map<Integer, String> texts, List<String> pool, Letters letters, Random random) {
        for (int trial = 0; trial < 8; trial++) {
            String query =
                    piece(pool, random, 6) + Genomes.random(random, 1, "CT") + piece(pool, random, trial * 3 + 1);
            List<Occurrence> expected = naiveOccurrences(texts, query, letters);
            assertThat(tree.occurrences(bytes(query), Integer.MAX_VALUE)).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(tree.occurrences(bytes(query), 2))
                    .isEqualTo(tree.occurrences(bytes(query), 9999).stream()
                            .limit(2)
                            .toList());
            assertThat(tree.count(bytes(query))).isEqualTo(expected.size());
            assertThat(tree.recordsHolding(bytes(query)))
                    .isEqualTo(
                            expected.stream().map(Occurrence::record).distinct().count());
            int[] lengths = new int[query.length()];
            Arrays.setAll(lengths, start -> (int) IntStream.rangeClosed(start + 1, query.length())
                    .takeWhile(end -> !naiveOccurrences(texts, query.substring(start, end), letters)
                            .isEmpty())
                    .count());
            assertThat(tree.matchingStatistics(bytes(query))).isEqualTo(lengths);
        }
    }

    private static List<Occurrence> naiveOccurrences(Map<Integer, String> texts, String pattern, Letters letters) {
        String searched = matchable(pattern, letters).replace('$', '#');
        List<Occurrence> found = new ArrayList<>();
        texts.forEach((record, text) -> {
            for (int at = text.indexOf(searched); at >= 0; at = text.indexOf(searched, at + 1)) {
                found.add(new Occurrence(record, at));
            }
        });
        return found;
    }

    /** Returns each inner node but the root, with the target of its suffix link. */
    private static List<String> links(String text) {
        SuffixTree tree = SuffixTrees.of(List.of(bytes(text)), Letters.TEXT, Algorithm.ARRAY);
        List<String> links = new ArrayList<>();
        tree.walkTopDown(
                tree.root(),
                node -> tree.suffixLink(node) == SuffixTree.NONE
                        || links.add(
                                NaiveTree.string(tree, node) + ">" + NaiveTree.string(tree, tree.suffixLink(node))));
        assertThat(tree.leafCount(tree.root())).isEqualTo(text.length() + 1);
        return links;
    }

    @Test
    void workedExamples() {
        assertThat(links("mississippi")).containsExactly("i>", "issi>ssi", "p>", "s>", "si>i", "ssi>si");
        assertThat(links("xabxac")).containsExactly("a>", "xa>a");
        assertThat(links("ACTGGACT")).containsExactly("ACT>CT", "CT>T", "G>", "T>");
        OnlineSuffixTree online = SuffixTrees.online(Letters.DNA);
        "ACCA".chars().forEach(letter -> online.append((byte) letter));
        assertThat(online.leafCount(online.root())).isEqualTo(3);
        assertThatThrownBy(() -> online.remove(0)).isInstanceOf(IllegalStateException.class);
        online.endRecord();
        assertThat(online.leafCount(online.root())).isEqualTo(5);
        assertThatThrownBy(() -> online.remove(1)).isInstanceOf(IllegalArgumentException.class);
    }
}
