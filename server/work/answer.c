#include "server/work/answer.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <xxhash.h>

#define NO_MEMORY_DETAIL "\"The server ran out of memory. Try again shortly.\""

static const char NO_MEMORY[] =
    "{\"type\":\"about:blank\",\"title\":\"Service Unavailable\",\"status\":503,"
    "\"code\":\"out-of-memory\",\"detail\":" NO_MEMORY_DETAIL ",\"errors\":[{\"pointer\":\"\","
    "\"code\":\"out-of-memory\",\"detail\":" NO_MEMORY_DETAIL "}]}";

pl_answer *pl_answer_no_memory(void)
{
    static pl_answer answer = {.status = 503,
                               .content_type = PL_PROBLEM_JSON,
                               .code = "out-of-memory",
                               .body = {NO_MEMORY, sizeof NO_MEMORY - 1}};
    return &answer;
}

pl_answer *pl_answer_no_room(void)
{
    return pl_answer_problem(503, "memory-full",
                             "The server holds as many large requests and replies as it may. "
                             "Try again shortly, or send fewer cases at a time.");
}

static void write_etag(pl_answer *answer)
{
    XXH128_hash_t hash = XXH3_128bits(answer->body.data, answer->body.size);
    snprintf(answer->etag, sizeof answer->etag, "\"%016" PRIx64 "%016" PRIx64 "\"", hash.high64,
             hash.low64);
}

void pl_answer_init_fixed(pl_answer *answer, const char *content_type, pl_bytes body)
{
    *answer = (pl_answer){.status = 200, .content_type = content_type, .body = body};
    write_etag(answer);
}

/* NULL without memory. Either way the body is taken. `extra` bytes follow the struct. */
static pl_answer *new_answer(int status, pl_buffer *body, size_t extra)
{
    pl_answer *answer = body->failed ? NULL : malloc(sizeof *answer + extra);
    if (!answer) {
        pl_buffer_free(body);
        return NULL;
    }
    pl_buffer_fit(body);
    *answer = (pl_answer){
        .status = status, .body = {body->data, body->size}, .holders = 1, .storage = body->data};
    *body = (pl_buffer){0};
    if (status == 200)
        write_etag(answer);
    return answer;
}

pl_answer *pl_answer_from(pl_reply *reply)
{
    pl_answer *answer = new_answer(reply->status, &reply->body, 0);
    if (!answer)
        return pl_answer_no_memory();
    answer->content_type = reply->content_type;
    answer->code = reply->code;
    return answer;
}

pl_answer *pl_answer_from_stored(int status, const char *content_type, pl_buffer *body)
{
    size_t type_size = strlen(content_type) + 1;
    pl_answer *answer = new_answer(status, body, type_size);
    if (!answer)
        return pl_answer_no_memory();
    answer->content_type = memcpy(answer + 1, content_type, type_size);
    return answer;
}

pl_answer *pl_answer_problem(int status, const char *code, const char *detail, ...)
{
    char text[1024];
    va_list arguments;
    va_start(arguments, detail);
    vsnprintf(text, sizeof text, detail, arguments);
    va_end(arguments);
    pl_reply reply = {0};
    pl_reply_problem(&reply, status, code, "%s", text);
    return pl_answer_from(&reply);
}

pl_answer *pl_answer_hold(pl_answer *answer)
{
    if (answer->holders > 0)
        answer->holders++;
    return answer;
}

void pl_answer_release(pl_answer *answer)
{
    if (!answer || answer->holders == 0 || --answer->holders > 0)
        return;
    free(answer->storage);
    free(answer);
}
