"""Finds and names the genomes that core and ani compare."""

import glob
import os
import re
from typing import NamedTuple

from samples import Sample
from snakemake.exceptions import WorkflowError

COMPRESSED = r"\.(gz|bgz|zst|bz2|xz)"
GENOME_FILE = re.compile(r"[^.].*\.(fa|fas|fasta|fna|fsa|gb|gbk|gbff|embl|gfa)(" + COMPRESSED + ")?", re.IGNORECASE)


class Genome(NamedTuple):
    name: str
    file: str

    def identity(self) -> tuple[str, str]:
        """This is equal for all ways to reach one file under one name."""
        return self.name, os.path.realpath(self.file)


def named(name: str, file: str) -> Genome:
    """A genome's name becomes that of a link, which cannot hold all letters."""
    if re.search(r"\{\s*\w+\s*(,.*)?\}", file):
        raise WorkflowError(f"Snakemake would read the braces in {file} as a wildcard; rename it")
    return Genome(re.sub(r"[/\x00-\x1f\x7f]", "_", name), file)


def stem_of(file: str) -> str:
    """The name that Caudex gives to the genome in a file."""
    return os.path.splitext(re.sub(COMPRESSED + "$", "", os.path.basename(file), flags=re.IGNORECASE))[0]


def files_of(pattern: str) -> list[str]:
    """A name that exists is no pattern, whatever letters it has."""
    if os.path.isdir(pattern):
        found = [os.path.join(pattern, name) for name in os.listdir(pattern) if GENOME_FILE.fullmatch(name)]
    else:
        found = [pattern] if os.path.exists(pattern) else glob.glob(pattern, recursive=True)
    files = sorted(file for file in found if not os.path.isdir(file))
    if not files:
        raise WorkflowError(f"genomes: found no genome at {pattern}")
    return files


def require_unique_names(genomes: list[Genome]) -> list[Genome]:
    file_by_name: dict[str, str] = {}
    for name, file in genomes:
        if name in file_by_name:
            raise WorkflowError(
                f"two genomes have the name '{name}': {file_by_name[name]} and {file}; name them in the sample sheet"
            )
        file_by_name[name] = file
    return genomes


def list_genomes(samples: list[Sample], patterns: list[str]) -> list[Genome]:
    """The sheet's assemblies under their samples' names, and then the other files of the patterns under their own."""
    assemblies = [named(sample.name, sample.assembly) for sample in samples if sample.assembly]
    in_sheet = {os.path.realpath(file) for _, file in assemblies}
    files = [file for pattern in patterns for file in files_of(pattern) if os.path.realpath(file) not in in_sheet]
    others = {genome.identity(): genome for genome in (named(stem_of(file), file) for file in files)}
    return require_unique_names(assemblies + list(others.values()))


def name_reference(files: list[str]) -> Genome:
    """A reference of several files has no name of its own."""
    return named(stem_of(files[0]) if len(files) == 1 else "reference", files[0])


def queries_of(reference: Genome, genomes: list[Genome]) -> list[Genome]:
    """A folder of genomes often holds the reference too, which core lists anyway."""
    queries = [genome for genome in genomes if genome.identity() != reference.identity()]
    if not queries:
        raise WorkflowError("core needs a genome besides the reference, in the sample sheet or in genomes")
    require_unique_names([reference, *queries])
    return queries
