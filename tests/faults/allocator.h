/* The linker sends the project's own calls of malloc and its kin here, so that one can fail. */
#ifndef FAULTS_ALLOCATOR_H
#define FAULTS_ALLOCATOR_H

#include <stdbool.h>
#include <stdint.h>

/* The allocation with this number, counting from 1 and from now, will fail; 0 for none. */
void allocator_fail(int64_t number);
bool allocator_has_failed(void);
int64_t allocator_live_blocks(void);

#endif
