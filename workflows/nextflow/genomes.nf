// Finds and names the genomes that core and ani compare. A genome is [name, file].

// The name that Caudex gives to the genome in a file.
def stemOf(path) {
    return path.name.replaceFirst(/(?i)\.(gz|bgz|zst|bz2|xz)$/, '').replaceFirst(/(?<=.)\.[^.]*$/, '')
}

def isGenomeFile(path) {
    return path.name ==~ /(?i)[^.].*\.(fa|fas|fasta|fna|fsa|gb|gbk|gbff|embl|gfa)(\.(gz|bgz|zst|bz2|xz))?/
}

// A name that exists is no pattern, whatever letters it has.
def filesOf(pattern) {
    def path = file(pattern, glob: false)
    if (path.isDirectory()) {
        return path.listFiles().findAll { child -> !child.isDirectory() && isGenomeFile(child) }
    }
    return path.exists() ? [path] : files(pattern).findAll { match -> match.exists() }
}

// The setting is a list, or text that is split at the commas outside a pattern's braces.
def findGenomes(setting) {
    def patterns = setting instanceof List ? setting : (setting ?: '').toString().split(/,(?![^{]*\})/).toList()
    return patterns.findAll { pattern -> pattern }.collectMany { pattern ->
        def found = filesOf(pattern.toString()) ?: error("--genomes: found no genome at ${pattern}")
        found.toSorted { path -> path.toString() }
    }
}

// This is equal for all ways to reach one file, such as links.
def placeOf(path) {
    return path.scheme == 'file' ? path.toRealPath().toString() : path.toUriString()
}

// Nextflow stages a file with a shell command that leaves dollar signs and patterns active, which could pick another file.
def requireStageable(path) {
    def text = path.toString()
    if (text =~ /[$]|\{.*(,|\.\.).*\}/ || (text =~ /[*?\[]/ && files(text).any { match -> match != path && match.exists() })) {
        error("Nextflow would read ${path} as a variable or a pattern; rename it")
    }
    return path
}

// A genome's name becomes that of a link, which cannot hold all letters.
def genome(name, path) {
    return [name.replaceAll('[/\\p{Cntrl}]', '_'), requireStageable(path)]
}

def requireUniqueNames(genomes) {
    def clash = genomes.groupBy { name, _path -> name }.values().find { group -> group.size() > 1 }
    if (clash) {
        error("two genomes have the name '${clash[0][0]}': ${clash[0][1]} and ${clash[1][1]}; name them in the sample sheet")
    }
    return genomes
}

// The sheet's assemblies under their samples' names, and then the other files of the setting under their own.
def listGenomes(assemblies, setting) {
    def inSheet = assemblies.collect { _meta, path -> placeOf(path) }.toSet()
    def others = findGenomes(setting).findAll { path -> !inSheet.contains(placeOf(path)) }
    def byFile = others.groupBy { path -> [stemOf(path), placeOf(path)] }.values().collect { same -> same[0] }
    return requireUniqueNames(
        assemblies.collect { meta, path -> genome(meta.name, path) } + byFile.collect { path -> genome(stemOf(path), path) }
    )
}

// A reference of several files has no name of its own.
def nameReference(paths) {
    return genome(paths.size() == 1 ? stemOf(paths[0]) : 'reference', paths[0])
}

// A folder of genomes often holds the reference too, which core lists anyway.
def queriesOf(reference, genomes) {
    def queries = genomes.findAll { name, path -> name != reference[0] || placeOf(path) != placeOf(reference[1]) }
    requireUniqueNames([reference] + queries)
    return queries ?: error('--core needs a genome besides the reference, in the sample sheet or in --genomes')
}

// A resumed run ignores the order of a task's files, so meta.places lets it notice when two samples trade them.
def asInput(id, genomes) {
    def paths = genomes.collect { _name, path -> path }
    return [[id: id, names: genomes.collect { name, _path -> name }, places: paths.collect { path -> placeOf(path) }], paths]
}
