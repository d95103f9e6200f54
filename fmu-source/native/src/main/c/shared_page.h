/*
 * The host's end of the memory page that it shares with the child JVM. SharedPage.java is the
 * other.
 *
 * Each side writes the message, and then counts it. The other side watches that count for a short
 * while, and then raises its flag and sleeps on the channel. Whoever clears the other's flag sends
 * it one byte. So a busy pair makes no system call, a waiting one uses no CPU, and the end of
 * either process closes the channel and wakes the other.
 */
#ifndef VOLUTE_SHARED_PAGE_H
#define VOLUTE_SHARED_PAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "process.h"

/* A reply mostly comes within the first of these waits, which is a few microseconds. */
enum { SELFISH_POLLS = 15000, YIELDING_POLLS = 100, CROWDED_STEPS = 64 };

/* What the two sides write is kept on separate cache lines. */
typedef struct {
  uint32_t requests, after_requests[15];
  uint32_t replies, after_replies[15];
  uint32_t child_sleeps, host_sleeps, after_flags[14];
  double message[];
} Page;

#define LOAD(field) __atomic_load_n(&(field), __ATOMIC_SEQ_CST)
#define SWAP(field, value) __atomic_exchange_n(&(field), value, __ATOMIC_SEQ_CST)

/* Sends the page's path, after its length in two bytes, and waits until the child has opened it. */
static bool page_open(Process *process) {
  size_t length = strlen(process->page_path);
  unsigned char size[2] = {(unsigned char)(length >> 8), (unsigned char)length}, ready;
  return process_send(process, size, 2) && process_send(process, process->page_path, length) &&
         process_receive(process, &ready, 1);
}

static bool sleep_until_reply(Process *process, Page *page, uint32_t count) {
  for (char byte; LOAD(page->replies) != count;) {
    (void)SWAP(page->host_sleeps, 1);
    bool is_awake = LOAD(page->replies) == count && SWAP(page->host_sleeps, 0);
    if (!is_awake && !process_receive(process, &byte, 1)) return false;
  }
  return true;
}

/*
 * Posts the message, and waits for the reply. Where cores are scarce, holding on to one only delays
 * the child. So after that has failed, `crowded` counts down the steps that give way at once.
 */
static bool page_exchange(Process *process, int *crowded) {
  Page *page = process->page;
  uint32_t count = page->requests + 1;
  (void)SWAP(page->requests, count);
  if (LOAD(page->child_sleeps) && SWAP(page->child_sleeps, 0)) {
    if (!process_send(process, "", 1)) return false;
  } else if (*crowded > 0) {
    --*crowded;
  } else {
    for (int i = 0; i < SELFISH_POLLS; i++) {
      if (LOAD(page->replies) == count) return true;
    }
    *crowded = CROWDED_STEPS;
  }
  for (int i = 0; i < YIELDING_POLLS && LOAD(page->replies) != count; i++) give_way();
  return sleep_until_reply(process, page, count);
}

#endif
