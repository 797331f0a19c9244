/* Usage: time_solve ROUTE SECONDS < request.json
 * Answers one request over and over, from its JSON text to the reply's bytes, with nothing cached.
 * Prints the median CPU seconds of one answer, then the reply. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "api/request_limits.h"
#include "api/task.h"

enum { MOST_ROUNDS = 101 };

static double cpu_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* CPU seconds for one answer, as the mean of `repeats`. */
static double time_answers(const pl_call *call, int repeats, pl_work *work, pl_reply *reply)
{
    double start = cpu_seconds();
    for (int i = 0; i < repeats; i++) {
        pl_buffer_free(&reply->body);
        pl_task *task = pl_task_open(call, reply);
        if (task)
            pl_task_run(task, 0, INFINITY, work, reply);
        pl_task_close(task);
    }
    return (cpu_seconds() - start) / repeats;
}

static int ascending(const void *one, const void *other)
{
    return (*(const double *)one > *(const double *)other) -
           (*(const double *)one < *(const double *)other);
}

int main(int argc, char **argv)
{
    static char body[PL_MAX_BODY];
    pl_route route;
    if (argc != 3 || !pl_find_route(argv[1], &route) || !route.is_single) {
        fputs("usage: time_solve ROUTE SECONDS < request.json\n", stderr);
        return 2;
    }
    pl_call call = {.route = argv[1], .body = {body, fread(body, 1, sizeof body, stdin)}};
    pl_work work;
    pl_work_init(&work);
    pl_reply reply = {0};

    time_answers(&call, 1, &work, &reply); /* builds the tables, as the peers' warm-up does */
    double answers = strtod(argv[2], NULL) / time_answers(&call, 1, &work, &reply);
    int rounds = (int)fmin(fmax(answers, 3), MOST_ROUNDS), repeats = (int)fmax(answers / rounds, 1);
    double times[MOST_ROUNDS];
    for (int i = 0; i < rounds; i++)
        times[i] = time_answers(&call, repeats, &work, &reply);
    qsort(times, (size_t)rounds, sizeof *times, ascending);
    printf("%.4g\n%s", times[rounds / 2], pl_buffer_text(&reply.body));

    pl_buffer_free(&reply.body);
    pl_work_destroy(&work);
    return 0;
}
