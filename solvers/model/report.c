#include "solvers/model/report.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

bool pl_has_warning(const pl_report *report, const char *code)
{
    for (int i = 0; i < report->warning_count; i++)
        if (strcmp(report->warnings[i].code, code) == 0)
            return true;
    return false;
}

void pl_warn(pl_report *report, const char *code, const char *format, ...)
{
    if (pl_has_warning(report, code))
        return;
    assert(report->warning_count < PL_MAX_WARNINGS);
    pl_warning *warning = &report->warnings[report->warning_count++];
    warning->code = code;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(warning->message, sizeof warning->message, format, arguments);
    va_end(arguments);
}

void pl_add_check(pl_report *report, const char *name, double utilization, const char *basis, ...)
{
    assert(report->check_count < PL_MAX_CHECKS);
    int slot = report->check_count++;
    for (; slot > 0 && report->checks[slot - 1].utilization < utilization; slot--)
        report->checks[slot] = report->checks[slot - 1];
    pl_check *check = &report->checks[slot];
    check->name = name;
    check->utilization = utilization;
    va_list arguments;
    va_start(arguments, basis);
    vsnprintf(check->basis, sizeof check->basis, basis, arguments);
    va_end(arguments);
}

void pl_add_unchecked(pl_report *report, const char *name, const char *reason)
{
    assert(report->unchecked_count < PL_MAX_CHECKS);
    report->unchecked[report->unchecked_count++] = (pl_unchecked){name, reason};
}
