#include "api/single.h"

#include <math.h>
#include <stdlib.h>

#include "api/analysis.h"
#include "api/document.h"

typedef struct single {
    pl_task task;
    pl_arena arena;
    const pl_request *request;
    pl_buffer key;
} single;

static void run(const pl_task *task, int slice, double case_seconds, pl_work *work, pl_reply *out)
{
    (void)slice;
    const single *self = (const single *)task;
    double deadline = work->deadline;
    work->deadline = fmin(deadline, pl_now() + case_seconds);
    const pl_value *reply;
    pl_status status = pl_solve_request(self->request, work, &reply);
    work->deadline = deadline;
    if (status == PL_OK) {
        pl_append_json(&out->body, reply);
        pl_append_char(&out->body, '\n');
    } else {
        pl_faults faults = {.arena = &work->arena};
        pl_add_failure(&faults, status, work);
        pl_reply_faults(out, &faults);
    }
    if (work->progress)
        work->progress(work->progress_context);
}

static void close_single(pl_task *task)
{
    single *self = (single *)task;
    pl_arena_destroy(&self->arena);
    pl_buffer_free(&self->key);
    free(self);
}

pl_task *pl_single_open(const pl_call *call, pl_reply *refusal)
{
    static const pl_task_kind KIND = {.run = run, .close = close_single};
    single *self = calloc(1, sizeof *self);
    if (!self) {
        pl_reply_faults(refusal, &(pl_faults){.out_of_memory = true});
        return NULL;
    }
    pl_arena_init(&self->arena, PL_WORK_BUDGET);
    pl_faults faults = {.arena = &self->arena};
    json_t *document = pl_parse_json(call->body, &faults);
    if (document)
        self->request = pl_read_request(pl_find_analysis(call->route), document, false, &faults);
    json_decref(document);
    if (self->request)
        pl_append_request_key(&self->key, self->request);
    if (self->key.failed)
        pl_add_no_memory(&faults);
    if (faults.count > 0) {
        pl_reply_faults(refusal, &faults);
        close_single(&self->task);
        return NULL;
    }
    self->task = (pl_task){&KIND, 1, 1, PL_JSON, {self->key.data, self->key.size}};
    return &self->task;
}
