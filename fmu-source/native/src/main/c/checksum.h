#ifndef VOLUTE_CHECKSUM_H
#define VOLUTE_CHECKSUM_H

#include <stddef.h>
#include <stdint.h>

/* CRC-32, as java.util.zip computes it. */
static uint32_t checksum(const void *data, size_t size) {
  const unsigned char *bytes = data;
  uint32_t table[256];
  for (uint32_t byte = 0; byte < 256; byte++) {
    uint32_t entry = byte;
    for (int bit = 0; bit < 8; bit++) entry = (entry >> 1) ^ (entry & 1 ? 0xEDB88320u : 0);
    table[byte] = entry;
  }
  uint32_t sum = 0xFFFFFFFFu;
  for (size_t i = 0; i < size; i++) sum = table[(sum ^ bytes[i]) & 0xFF] ^ (sum >> 8);
  return ~sum;
}

#endif
