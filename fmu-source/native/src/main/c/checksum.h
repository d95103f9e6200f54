#ifndef VOLUTE_CHECKSUM_H
#define VOLUTE_CHECKSUM_H

#include <stddef.h>
#include <stdint.h>

/* Adler-32, as java.util.zip computes it. */
static uint32_t checksum(const void *data, size_t size) {
  enum { MODULUS = 65521, LONGEST_RUN = 5552 }; /* A longer run could overflow. */
  const unsigned char *bytes = data;
  uint32_t sum = 1, sum_of_sums = 0;
  for (size_t done = 0; done < size; sum %= MODULUS, sum_of_sums %= MODULUS) {
    for (size_t end = size - done < LONGEST_RUN ? size : done + LONGEST_RUN; done < end; done++) {
      sum += bytes[done];
      sum_of_sums += sum;
    }
  }
  return sum_of_sums << 16 | sum;
}

#endif
