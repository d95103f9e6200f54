/*
 * Feeds seeded mutations to the parsers of tables, saved states and locations. Checksums are mended
 * after each mutation, or they would turn all of them away. Build it with sanitizers.
 * It takes: GUID RESOURCE_FOLDER.
 */
#include "library.c"

#include "check.h"

#if HAS_TURBINE
#define DRIVE VAR_P_IN_TURBINE
#else
#define DRIVE VAR_N
#endif

static uint64_t seed = 88172645463325252u;

/* Most mutations hit the first bytes, where the counts are. */
static void mutate(unsigned char *bytes, size_t size) {
  const double odd[] = {0, -1, 1, 2, 3, 100, 511, 512, 1024, 1e9, 1e300, -1e300, 0.5, NAN};
  for (uint64_t left = 1 + next_random(&seed) % 3; left > 0; left--) {
    size_t at = next_random(&seed) % (next_random(&seed) % 4 && size > 512 ? 512 : size);
    if (next_random(&seed) % 2 || size < at / 8 * 8 + 8) {
      bytes[at] = (unsigned char)next_random(&seed);
    } else {
      memcpy(bytes + at / 8 * 8, &odd[next_random(&seed) % (sizeof odd / sizeof *odd)], 8);
    }
  }
}

static void exercise(Instance *c) {
  fmi2EnterInitializationMode(c);
  fmi2ExitInitializationMode(c);
  for (int i = 0; i < 10; i++) {
    unsigned inputs[] = {VAR_P_OUT, DRIVE}, region = VAR_REGION;
    double values[] = {uniform(&seed, 3e4, 5e5), uniform(&seed, 0, 2.5e5)};
    int number;
    fmi2SetReal(c, inputs, 2, values);
    fmi2DoStep(c, 0, pow(10, uniform(&seed, -6, 2)), 1);
    fmi2GetInteger(c, &region, 1, &number);
  }
}

static void fuzz_tables(const FmuData *original) {
  size_t whole = (size_t)((const char *)(original->numbers + original->count) -
                          (const char *)original->storage);
  int accepted = 0, rounds = 4000;
  for (int i = 0; i < rounds; i++) {
    size_t size = i % 4 ? whole : 1 + next_random(&seed) % (i % 8 ? whole : 600) / 8 * 8 + 7;
    unsigned char *bytes = memcpy(malloc(size), original->storage, size);
    mutate(bytes, size);
    size_t unchecked = offsetof(DataHeader, choices_size);
    if (size > unchecked)
      ((DataHeader *)bytes)->checksum = checksum(bytes + unchecked, size - unchecked);
    Instance *c = calloc(1, sizeof *c);
    c->data.storage = bytes;
    if (data_parse(&c->data, bytes, size) && data_is_whole(&c->data) && MACHINE.open(c, "")) {
      accepted++;
      instance_reset(c);
      exercise(c);
    }
    instance_free(c);
  }
  CHECK(accepted > rounds / 10 && accepted < rounds);
}

static void fuzz_states(Instance *c) {
  fmi2FMUstate original = NULL;
  exercise(c);
  CHECK(fmi2GetFMUstate(c, &original) == fmi2OK);
  int accepted = 0, rounds = 50000;
  for (int i = 0; i < rounds; i++) {
    SavedState changed = *(SavedState *)original;
    mutate((unsigned char *)&changed, sizeof changed);
    changed.checksum = checksum(&changed, offsetof(SavedState, checksum));
    size_t size = i % 10 ? sizeof changed : next_random(&seed) % sizeof changed;
    char *bytes = memcpy(malloc(size + !size), &changed, size);
    fmi2FMUstate state = NULL;
    if (fmi2DeSerializeFMUstate(c, bytes, size, &state) == fmi2OK) {
      accepted++;
      CHECK(fmi2SetFMUstate(c, state) == fmi2OK);
      exercise(c);
    }
    fmi2FreeFMUstate(c, &state);
    free(bytes);
  }
  CHECK(accepted > rounds / 10 && accepted < rounds);
  fmi2FreeFMUstate(c, &original);
}

static void fuzz_locations(void) {
  const char *pieces[] = {"file:", "FILE:", "/",      "//", "\\",        "%", "%2",
                          "%20",   "%00",   "%C3%A9", "C:", "localhost", "a", "\xff"};
  for (int i = 0; i < 300000; i++) {
    char text[128] = "";
    for (uint64_t left = next_random(&seed) % 9; left > 0; left--)
      strcat(text, pieces[next_random(&seed) % (sizeof pieces / sizeof *pieces)]);
    size_t size = 1 + next_random(&seed) % 40;
    char *location = strdup(text), *path = malloc(size);
    CHECK(!location_to_path(location, i & 1, i & 2, path, size) || strlen(path) < size);
    free(location);
    free(path);
  }
}

static void check_windows_locations(void) {
  const char *cases[][2] = {{"file:///C:/a%20b/", "C:/a b"},
                            {"file://C:/a", "C:/a"},
                            {"file:/C:/a", "C:/a"},
                            {"file:///C%3A/a", "C:/a"},
                            {"file://server/share", "//server/share"},
                            {"file:////server/share", "//server/share"},
                            {"C:\\a%20b\\", "C:\\a%20b"}};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    char path[64];
    CHECK(location_to_path(cases[i][0], true, true, path, sizeof path) &&
          strcmp(path, cases[i][1]) == 0);
  }
}

int main(int count, char **arguments) {
  CHECK(count == 3);
  Instance *c = fmi2Instantiate("fuzz", fmi2CoSimulation, arguments[1], arguments[2], NULL, 0, 0);
  CHECK(c);
  fuzz_tables(&c->data);
  fuzz_states(c);
  fuzz_locations();
  check_windows_locations();
  fmi2FreeInstance(c);
  return 0;
}
