#ifndef CHECK_H
#define CHECK_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#define CHECK(condition) \
  ((condition)           \
       ? (void)0         \
       : (fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition), exit(1)))

/* Marsaglia's xorshift, so that a seed gives the same run everywhere. */
static inline uint64_t next_random(uint64_t *seed) {
  *seed ^= *seed << 13;
  *seed ^= *seed >> 7;
  return *seed ^= *seed << 17;
}

static inline double uniform(uint64_t *seed, double low, double high) {
  return low + (high - low) * (double)(next_random(seed) >> 11) / 9007199254740992.0;
}

#endif
