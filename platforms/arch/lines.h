/* The architecture's defaults for SY_LINE_BYTES and SY_PAD_BYTES. They are apart from the back
 * ends, which need the tuning. */
#ifndef SY_ARCH_LINES_H
#define SY_ARCH_LINES_H

#ifdef __powerpc64__
#define SY_ARCH_LINE_BYTES 128
#define SY_ARCH_PAD_BYTES 256
#else
#define SY_ARCH_LINE_BYTES 64
#define SY_ARCH_PAD_BYTES 128
#endif

#endif
