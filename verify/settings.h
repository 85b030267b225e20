/* verify's command line, and the study that it asks for. */
#ifndef VERIFY_SETTINGS_H
#define VERIFY_SETTINGS_H

#include "cli/options.h"
#include "study.h"

extern const command_syntax VERIFY_SYNTAX;

/* Refuses options that contradict each other, or that would have no effect. */
bool options_make_sense(const arguments *given);

bool read_study(const arguments *given, study *settings);

#endif
