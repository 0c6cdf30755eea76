/**
 * Reads gzip, and reads and writes BGZF, zstd, xz and bzip2. {@code Compression} tells the form of an input by its
 * first bytes and wraps it in a decoder, which for BGZF works on several threads. On the way out,
 * {@code CompressingStream} cuts the bytes into blocks, has a {@code BlockCodec} compress them in parallel, and writes
 * them in order.
 */
package org.caudex.io.codec;
