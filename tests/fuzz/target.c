#include "target.h"

#include <stdlib.h>
#include <string.h>

bool read_from_memory(const void *bytes, size_t size, fuzzed_reader *reader) {
    char *copy = malloc(size + 1);
    FILE *out = fopen("/dev/null", "w");
    FILE *file = copy && size > 0 ? fmemopen(memcpy(copy, bytes, size), size, "rb") : tmpfile();
    if (!out || !file)
        abort();
    diagnostics report = {.program = "fuzz", .notices = out};
    source input;
    const bool ok = source_start(&input, file, "input", (read_options){0}, &report) &&
                    reader(&input, out, &report);
    source_close(&input);
    const bool gives_reason = report.status != EXIT_DONE && report.message[0] != '\0';
    if (ok == gives_reason || strncmp(report.message, "input: ", 7 * (size_t)!ok) != 0) {
        print_failure(&report, stderr);
        abort();
    }
    fclose(out);
    free(copy);
    return ok;
}

int fuzz(const uint8_t *bytes, size_t size, fuzzed_reader *reader) {
    read_from_memory(bytes, size, reader);
    return 0;
}
