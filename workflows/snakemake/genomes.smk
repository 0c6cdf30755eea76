# The steps that compare all genomes at once: core and ani.
from genomes import Genome, list_genomes, name_reference, queries_of

# Caudex refuses to draw a page of more genomes.
MAX_GENOMES_ON_ANI_PAGE = 2000
# Caudex names a genome after its file, so each is read through a link of the wanted name.
LINK_GENOMES = (
    "exec 2>{log:q}; mkdir -p {output.links:q}; files=({params.files:q}); names=({params.names:q}); links=();"
    ' for i in "${{!files[@]}}"; do links[i]={output.links:q}/${{names[i]}}.fa;'
    ' [[ ${{files[i]}} == /* ]] || files[i]=$PWD/${{files[i]}}; ln -s -- "${{files[i]}}" "${{links[i]}}"; done; '
)


def places_of(genomes: list[Genome]) -> str:
    """Snakemake ignores the order of a job's files, so this parameter lets it notice when two samples trade them."""
    return repr([genome.identity() for genome in genomes])


if config["genomes"] and not (is_on("core") or is_on("ani")):
    raise WorkflowError("genomes needs core=True, ani=True or both")
GENOMES = list_genomes(list(SAMPLES.values()), listed("genomes")) if is_on("core") or is_on("ani") else []

if is_on("core"):
    REFERENCE = name_reference(index_sources("reference"))
    QUERIES = queries_of(REFERENCE, GENOMES)

    rule core:
        input:
            index=WORK + "/reference.cdx",
            queries=lambda wildcards: [genome.file for genome in QUERIES],
            mask=lambda wildcards: listed("core_mask"),
        output:
            links=directory(WORK + "/core/genomes"),
            snps=OUT + "/core/core.snps.fa",
            full=[OUT + "/core/core.full.fa.gz"] * is_on("core_full"),
            vcf=OUT + "/core/core.snps.vcf.gz",
            distances=OUT + "/core/core.distances.tsv",
            pairs=OUT + "/core/core.pairs.tsv",
            clusters=OUT + "/core/core.clusters.tsv",
            tree=OUT + "/core/core.nwk",
            json=OUT + "/core/core.json",
            html=OUT + "/core/core.html",
        log:
            OUT + "/logs/core.log",
        params:
            args=options("core"),
            files=lambda wildcards, input: [input.index, *input.queries],
            names=lambda wildcards: [genome.name for genome in [REFERENCE, *QUERIES]],
            places=lambda wildcards: places_of(QUERIES),
            mask="--mask" if config["core_mask"] else "",
            full="--full" if is_on("core_full") else "",
        threads: config["threads"]
        resources:
            mem_mb=config["mem_mb"],
        shell:
            LINK_GENOMES + "printf '%s\\n' \"${{links[@]:1}}\" >{output.links:q}/list.txt; "
            + CAUDEX + 'core -t {threads} {params.args} "${{links[0]}}" --list {output.links:q}/list.txt'
            " {params.mask} {input.mask:q} -o {output.snps:q} {params.full} {output.full:q} --vcf {output.vcf:q}"
            " --distances {output.distances:q} --json {output.json:q} --html {output.html:q}"
            " --pairs {output.pairs:q} --clusters {output.clusters:q} --tree {output.tree:q}"


if is_on("ani"):
    if len(GENOMES) < 2:
        raise WorkflowError("ani needs two genomes, in the sample sheet or in genomes")
    HAS_ANI_PAGE = len(GENOMES) <= MAX_GENOMES_ON_ANI_PAGE

    rule ani:
        input:
            lambda wildcards: [genome.file for genome in GENOMES],
        output:
            links=directory(WORK + "/ani/genomes"),
            pairs=OUT + "/ani/ani.pairs.tsv",
            matrix=OUT + "/ani/ani.matrix.tsv",
            html=[OUT + "/ani/ani.html"] * HAS_ANI_PAGE,
        log:
            OUT + "/logs/ani.log",
        params:
            args=options("ani"),
            files=lambda wildcards, input: list(input),
            names=lambda wildcards: [genome.name for genome in GENOMES],
            places=lambda wildcards: places_of(GENOMES),
            html="--html" if HAS_ANI_PAGE else "",
        threads: config["threads"]
        resources:
            mem_mb=config["mem_mb"],
        shell:
            LINK_GENOMES + "printf '%s\\n' \"${{links[@]}}\" >{output.links:q}/list.txt; "
            + CAUDEX + "ani -t {threads} {params.args} --list {output.links:q}/list.txt -o {output.pairs:q}"
            " --matrix {output.matrix:q} {params.html} {output.html:q}"
