/* Without libFuzzer: runs a target on each file of a folder, so that findings stay fixed. */
#include "target.h"

#include <dirent.h>
#include <limits.h>

enum { LONGEST_SEED = 1 << 16 };

static bool replay(const char *folder, const char *name) {
    static uint8_t bytes[LONGEST_SEED];
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%s", folder, name);
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    fclose(file);
    puts(path);
    return LLVMFuzzerTestOneInput(bytes, size) == 0;
}

int main(int argc, char **argv) {
    DIR *folder = argc == 2 ? opendir(argv[1]) : NULL;
    if (!folder)
        return 2;
    size_t replayed = 0;
    bool ok = true;
    for (const struct dirent *entry = readdir(folder); ok && entry; entry = readdir(folder))
        if (entry->d_name[0] != '.') {
            ok = replay(argv[1], entry->d_name);
            replayed++;
        }
    closedir(folder);
    return ok && replayed > 0 ? 0 : 1;
}
