package org.caudex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import org.caudex.support.Version;
import org.caudex.testing.Outcome;
import org.caudex.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The ways in which Caudex reaches its users, each tried outside the checkout. */
@Timeout(600)
class ReleaseIT extends CommandTest {
    private static final String ARCHIVE = "$DATA/../target/caudex-" + Version.number() + ".tar.gz";

    /** The test's own, and the newest that is installed beside it. */
    static Stream<String> javaHomes() {
        String newest = Shell.run(
                        Shell.ROOT,
                        "grep -H ^JAVA_VERSION= /usr/lib/jvm/*/release | sort -t '\"' -k 2V | tail -n 1; true")
                .out();
        return Stream.of(System.getProperty("java.home"), newest.replaceAll("(?s)/release:.*", ""))
                .filter(home -> !home.isEmpty())
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("javaHomes")
    void theArchiveRunsQuietlyThroughALinkFromAReadOnlyPlace(String javaHome) {
        Outcome outcome = shell("export JAVA_HOME=" + javaHome + "; mkdir 'read only'; tar -xzf " + ARCHIVE
                + " -C 'read only'\n" + """
                set -e
                chmod -R a-w 'read only'; ln -s "$PWD/read only"/*/bin/caudex link; touch unpacked
                for HOME in /dev/null "$PWD/home" "$PWD/home" "$PWD/home"; do
                  (cd / && XDG_CACHE_HOME= "$OLDPWD/link" compare -q $DATA/hpylori_g27.fa \
                  $DATA/hpylori_sjm180.fa | wc -l)
                done
                ./link screen -q -c $DATA/lambda.fa $DATA/reads_1.fq -o a.gz --matched b.zst --json c --html d
                ./link locate -q $DATA/lambda.fa b.zst -o e.bam
                ./link compare -q $DATA/lambda.fa a.gz --plot f.png -o /dev/null
                find 'read only' -newer unpacked; find home -name '*.jsa' -size +1M | wc -l
                chmod -R u+w 'read only'
                """);
        assertThat(outcome.lines()).containsExactly("6754", "6754", "6754", "6754", "1");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void theArchiveHasAFolderThatStandsInForMummer() {
        Outcome outcome = shell("tar -xzf " + ARCHIVE + " --strip-components=1\n" + """
                set -e; PATH=$PWD/libexec/mummer:$PATH
                mummer -version; nucmer $DATA/lambda.fa $DATA/lambda.fa; delta-filter -1 out.delta
                """);
        assertThat(outcome.out()).startsWith("caudex ").endsWith("\n1 48502 1 48502 0 0 0\n0\n");
        assertThat(outcome.err()).contains("caudex nucmer", "caudex delta-filter");
    }

    @Test
    void theArchiveHasCompletionManualPagesAndLicences() {
        Shell.require("man");
        Outcome outcome = shell("tar -xzf " + ARCHIVE + " --strip-components=1\n" + """
                cat LICENSE share/licenses/caudex/THIRD-PARTY.txt; man --warnings -M share/man caudex caudex-screen
                source share/bash-completion/completions/caudex
                COMP_LINE='caudex screen --fail' COMP_WORDS=(caudex screen --fail) COMP_CWORD=2
                _complete_caudex 2>/dev/null; echo "completed ${COMPREPLY[*]}"
                """);
        assertThat(outcome.out())
                .contains(
                        "MIT License",
                        "htsjdk",
                        "caudex-repeats(1)",
                        "--min-covered FRACTION",
                        "completed --fail-above");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void everyCommandHasAManualPageAndCompletion() {
        Shell.require("man");
        Outcome outcome = shell("tar -xzf " + ARCHIVE + " --strip-components=1\n" + """
                source share/bash-completion/completions/caudex
                complete_words() {
                  COMP_LINE="$*" COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMPREPLY=()
                  _complete_caudex 2>/dev/null; echo "${COMPREPLY[*]}"
                }
                for command in $(complete_words caudex ''); do
                  [[ $command == -* ]] && continue
                  example=$(man --warnings -l share/man/man1/caudex-$command.1 | sed -n '/^EXAMPLE/,$p')
                  [[ $example == *caudex*$command* ]] && echo "$command $(complete_words caudex $command --debu)"
                done
                true
                """);
        assertThat(outcome.lines())
                .containsExactlyInAnyOrderElementsOf(Main.COMMANDS.stream()
                        .map(command -> command + " --debug")
                        .toList());
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void aFreshCloneRunsTheReadmeAndServesAnOutsideProject() throws IOException {
        Shell.require("git");
        shell("git clone -q $DATA/.. clone").out();
        // The README's last block is the test command, which is running.
        String commands = read("clone/README.md").replaceAll("(?s).*?```sh\n(scripts/.*?)```|.+", "$1");
        assertThat(shell("cd clone; set -e\n" + commands + "wc -l <matches.paf").lines())
                .endsWith("6754");
        write("Jobs.java", read("clone/docs/api.md").replaceAll("(?s).*```java\n(.*?class Jobs.*?)```.*", "$1"));
        write("pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>outside</artifactId><version>1</version>
                  <properties><maven.compiler.release>17</maven.compiler.release></properties>
                  <dependencies><dependency>
                    <groupId>org.caudex</groupId><artifactId>caudex</artifactId><version>%s</version>
                  </dependency></dependencies>
                </project>
                """.formatted(Version.number()));
        Outcome outside = shell("""
                set -e
                (cd clone; mvn -B -q install -Dunchecked -DjarOnly -Dmaven.test.skip >&2)
                mkdir -p src/main/java; mv Jobs.java src/main/java; ln -s $DATA test-data
                mvn -B -q org.apache.maven.plugins:maven-compiler-plugin:3.16.0:compile \\
                  org.codehaus.mojo:exec-maven-plugin:3.6.4:java -Dexec.mainClass=Jobs
                """);
        assertThat(outside.out()).contains("6754 MUMs", "200 reads");
    }
}
