process CAUDEX_CORE {
    tag "${meta.id}"
    label 'process_medium'

    input:
    tuple val(meta), path(genomes, stageAs: 'input?/*', arity: '1..*')
    tuple val(meta2), path(reference, stageAs: 'reference/*')
    path mask, stageAs: 'mask/*'
    val write_full

    output:
    tuple val(meta), path("${prefix}.snps.fa"), emit: snps
    tuple val(meta), path("${prefix}.full.fa.gz"), emit: full, optional: true
    tuple val(meta), path("${prefix}.snps.vcf.gz"), emit: vcf
    tuple val(meta), path("${prefix}.snps.vcf.gz.tbi"), emit: tbi, optional: true
    tuple val(meta), path("${prefix}.snps.vcf.gz.csi"), emit: csi, optional: true
    tuple val(meta), path("${prefix}.distances.tsv"), emit: distances
    tuple val(meta), path("${prefix}.json"), emit: json
    tuple val(meta), path("${prefix}.html"), emit: html
    tuple val("${task.process}"), val('caudex'), eval("caudex --version | sed 's/caudex //'"), emit: versions_caudex, topic: versions
    tuple val(meta), path("${prefix}.pairs.tsv"), emit: pairs
    tuple val(meta), path("${prefix}.clusters.tsv"), emit: clusters
    tuple val(meta), path("${prefix}.nwk"), emit: tree

    when:
    task.ext.when == null || task.ext.when

    script:
    def args = task.ext.args ?: ''
    def heap = task.memory ? "-Xmx${(task.memory.mega * 0.8).intValue()}m" : ''
    prefix = task.ext.prefix ?: "${meta.id}"
    // Caudex names a genome after its file, so each is read through a link of the wanted name.
    def names = meta.names ? meta.names.collect { name -> name + '.fa' } : genomes.collect { path -> path.fileName.name }
    def links = ([meta2.name ? meta2.name + '.fa' : reference.fileName.name] + names).collect { name -> "'genomes/" + name.replace("'", "'\\''") + "'" }
    """
    files=(${reference} ${genomes})
    links=(${links.join(' ')})
    mkdir genomes
    for i in "\${!files[@]}"; do ln -s "../\${files[i]}" "\${links[i]}"; done
    printf '%s\\n' "\${links[@]:1}" >genomes.txt

    caudex ${heap} core -t ${task.cpus} ${args} "\${links[0]}" --list genomes.txt ${mask ? '--mask' : ''} ${mask} \\
        -o "${prefix}.snps.fa" ${write_full ? "--full '${prefix}.full.fa.gz'" : ''} --vcf "${prefix}.snps.vcf.gz" \\
        --distances "${prefix}.distances.tsv" --json "${prefix}.json" --html "${prefix}.html" \\
        --pairs "${prefix}.pairs.tsv" --clusters "${prefix}.clusters.tsv" --tree "${prefix}.nwk"
    """

    stub:
    prefix = task.ext.prefix ?: "${meta.id}"
    """
    gzip </dev/null >"${prefix}.snps.vcf.gz"
    ${write_full ? 'false' : 'true'} || gzip </dev/null >"${prefix}.full.fa.gz"
    touch "${prefix}".{snps.fa,snps.vcf.gz.tbi,distances.tsv,json,html,pairs.tsv,clusters.tsv,nwk}
    """
}
