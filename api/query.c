#include "api/query.h"

#include <ctype.h>

#include "api/document.h"
#include "api/names.h"

static const char *const OPTIONS[] = {"format", "select", "solve"};

enum { TWO_SLIPS = 16 }; /* in six letters, as pl_suggest measures */

static int find_option(const char *name)
{
    for (int i = 0; i < PL_COUNT(OPTIONS); i++)
        if (pl_names_match(name, OPTIONS[i]))
            return i;
    return -1;
}

/* What a doubled or trailing & leaves. */
static bool is_blank(const pl_parameter *parameter)
{
    return !*parameter->name && !*parameter->value;
}

/* False, and no fault, unless the name is an option with a slip in it. */
static bool add_misspelt_option(const char *name, const char *pointer, pl_faults *faults)
{
    pl_suggestion suggestion = {.typed = name};
    for (int i = 0; i < PL_COUNT(OPTIONS); i++)
        pl_suggest(&suggestion, OPTIONS[i]);
    if (!suggestion.nearest || suggestion.distance > TWO_SLIPS)
        return false;
    pl_add_fault(faults, pointer, "unknown-field", "The query has no `%.60s`. Did you mean `%s`?",
                 name, suggestion.nearest);
    return true;
}

pl_query pl_read_query(const pl_call *call, bool takes_fields, pl_faults *faults)
{
    const char *values[PL_COUNT(OPTIONS)] = {0};
    for (int i = 0; i < call->parameter_count; i++) {
        const pl_parameter *parameter = &call->parameters[i];
        int option = find_option(parameter->name);
        if (option < 0 && (takes_fields || is_blank(parameter)))
            continue;
        char pointer[PL_MAX_PATH];
        pl_path_to_pointer(parameter->name, pointer);
        if (option >= 0 && values[option])
            pl_add_fault(faults, pointer, "duplicate-field", "The query gives `%s` twice. %s",
                         OPTIONS[option],
                         option == 1 ? "Join the paths with commas." : "Keep one of them.");
        else if (option >= 0)
            values[option] = *parameter->value ? parameter->value : NULL;
        else if (!add_misspelt_option(parameter->name, pointer, faults))
            pl_add_fault(faults, pointer, "unknown-field",
                         "The query of this call takes `format` and `select`, but no `%.60s`. "
                         "Request fields belong in the body.",
                         parameter->name);
    }
    return (pl_query){.format = values[0], .select = values[1], .solve = values[2]};
}

/* An unescaped + arrives as a space, and spreadsheets print 2e11 as 2E+11. */
static char *find_lost_plus(const char *text)
{
    for (char *at = strchr(text, ' '); at; at = strchr(at + 1, ' '))
        if (at - text >= 2 && (at[-1] == 'e' || at[-1] == 'E') && isdigit((unsigned char)at[1]) &&
            (isdigit((unsigned char)at[-2]) || at[-2] == '.'))
            return at;
    return NULL;
}

static void set_field(json_t *request, const char *path, const char *value, pl_faults *faults)
{
    if (find_lost_plus(value)) {
        char *copy = pl_keep_text(faults, value);
        if (!copy)
            return;
        value = copy;
        while ((copy = find_lost_plus(copy)))
            *copy = '+';
    }
    pl_set_path_text(request, path, value, false, faults);
}

json_t *pl_add_query_fields(json_t *request, const pl_call *call, const pl_analysis *analysis,
                            pl_faults *faults)
{
    if (!request)
        pl_add_no_memory(faults);
    for (int i = 0; request && i < call->parameter_count && faults->count < PL_MAX_FAULTS; i++) {
        const pl_parameter *parameter = &call->parameters[i];
        if (is_blank(parameter) || find_option(parameter->name) >= 0)
            continue;
        char pointer[PL_MAX_PATH];
        pl_path_info info;
        pl_faults unknown = {.arena = faults->arena};
        pl_path_to_pointer(parameter->name, pointer);
        if (pl_find_input(analysis, parameter->name, pointer, &info, &unknown))
            set_field(request, info.path, parameter->value, faults);
        else if (!unknown.first)
            pl_add_no_memory(faults);
        else if (!add_misspelt_option(parameter->name, pointer, faults))
            pl_add_fault(faults, pointer, unknown.first->code, "%s", unknown.first->detail);
    }
    return request;
}
