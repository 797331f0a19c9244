#include "server/http/response.h"

/* Smaller replies are bounded by the number of connections, and are never refused. */
enum { LARGE_REPLY_BYTES = 32 << 10 };

#define RETRY_SECONDS "1"

/* A plot is a document when opened by itself, and holds text from the request. */
#define PLOT_POLICY "default-src 'none'; style-src 'unsafe-inline'"

typedef struct header_writer {
    struct MHD_Response *response;
    bool failed;
} header_writer;

static void put(header_writer *writer, const char *name, const char *value)
{
    if (value && *value && MHD_add_response_header(writer->response, name, value) != MHD_YES)
        writer->failed = true;
}

static void put_cors(header_writer *writer, const pl_exchange *exchange)
{
    const pl_buffer *configured = &exchange->service->settings->cors_origins;
    const char *origin = exchange->headers.origin;
    bool is_open = configured->size == 0 || pl_list_has(configured->data, "*");
    if (exchange->route.name)
        put(writer, "Vary", is_open ? "Accept" : "Accept, Origin");
    else if (!is_open)
        put(writer, "Vary", "Origin");
    if (!is_open && !(origin && pl_list_has(configured->data, origin)))
        return;
    put(writer, "Access-Control-Allow-Origin", is_open ? "*" : origin);
    put(writer, "Access-Control-Expose-Headers", "Location, ETag, Retry-After, Cache-Status");
}

static void put_answer_headers(header_writer *writer, const pl_exchange *exchange, int status)
{
    static const char *const CACHE_STATUSES[] = {
        [PL_CACHE_HIT] = "plated; hit", [PL_CACHE_MISS] = "plated; fwd=miss"};
    const pl_answer *answer = exchange->answer;
    const char *type = answer->content_type;
    put(writer, "Content-Type", status == MHD_HTTP_NOT_MODIFIED ? NULL : type);
    put(writer, "ETag", answer->etag);
    put(writer, "Cache-Status", CACHE_STATUSES[exchange->cache_use]);
    if (exchange->route.name && type && strncmp(type, "image/svg", 9) == 0)
        put(writer, "Content-Security-Policy", PLOT_POLICY);
    if (status == MHD_HTTP_SERVICE_UNAVAILABLE)
        put(writer, "Retry-After", RETRY_SECONDS);
}

static bool put_headers(struct MHD_Response *response, const pl_exchange *exchange, int status)
{
    const pl_service *service = exchange->service;
    header_writer writer = {.response = response};
    if (exchange->answer)
        put_answer_headers(&writer, exchange, status);
    for (int i = 0; i < exchange->added_count; i++)
        put(&writer, exchange->added[i].name, exchange->added[i].value);
    put(&writer, "X-Content-Type-Options", "nosniff");
    put_cors(&writer, exchange);
    if (service->is_draining || pl_connection_count(&service->daemon) > service->daemon.setup.limit)
        put(&writer, "Connection", "close");
    return !writer.failed;
}

/* Solving changes nothing, so a POST is revalidated as a GET is. */
static bool client_has(const pl_exchange *exchange)
{
    const char *tags = exchange->headers.if_none_match, *etag = exchange->answer->etag;
    return tags && *etag && exchange->method != PL_DELETE &&
           (strstr(tags, etag) || (exchange->method == PL_GET && strcmp(tags, "*") == 0));
}

/* A slow reader keeps a large answer in memory, even once the cache has dropped it. */
static void pay_for_sending(pl_exchange *exchange)
{
    pl_answer *answer = exchange->answer;
    if (answer->body.size <= LARGE_REPLY_BYTES || answer->holders == 0)
        return;
    if (answer->senders > 0 || pl_budget_take(&exchange->service->transfer, answer->body.size)) {
        answer->senders++;
        exchange->is_paying = true;
    } else {
        pl_answer_release(answer);
        exchange->answer = pl_answer_no_room();
    }
}

static struct MHD_Response *response_for(const pl_answer *answer)
{
    return MHD_create_response_from_buffer(answer->body.size, (void *)answer->body.data,
                                           MHD_RESPMEM_PERSISTENT);
}

static enum MHD_Result queue(pl_exchange *exchange, struct MHD_Response *response, int status)
{
    if (!response)
        return MHD_NO;
    enum MHD_Result result = MHD_NO;
    if (put_headers(response, exchange, status))
        result = MHD_queue_response(exchange->connection->handle, (unsigned)status, response);
    MHD_destroy_response(response);
    exchange->sent_status = result == MHD_YES ? status : 0;
    return result;
}

enum MHD_Result pl_send_response(pl_exchange *exchange)
{
    pl_connection_transfer(exchange->connection);
    struct MHD_Response *stream = exchange->stream;
    exchange->stream = NULL;
    if (stream)
        return queue(exchange, stream, MHD_HTTP_OK);
    if (client_has(exchange))
        return queue(exchange, response_for(exchange->answer), MHD_HTTP_NOT_MODIFIED);
    pay_for_sending(exchange);
    pl_connection_allow(exchange->connection, exchange->answer->body.size);
    return queue(exchange, response_for(exchange->answer), exchange->answer->status);
}

enum MHD_Result pl_send_no_memory(struct MHD_Connection *connection)
{
    const pl_answer *answer = pl_answer_no_memory();
    header_writer writer = {.response = response_for(answer)};
    if (!writer.response)
        return MHD_NO;
    put(&writer, "Content-Type", answer->content_type);
    put(&writer, "Retry-After", RETRY_SECONDS);
    enum MHD_Result result =
        MHD_queue_response(connection, (unsigned)answer->status, writer.response);
    MHD_destroy_response(writer.response);
    return result;
}

void pl_end_response(pl_exchange *exchange)
{
    if (exchange->stream)
        MHD_destroy_response(exchange->stream);
    if (exchange->is_paying && --exchange->answer->senders == 0)
        pl_budget_return(&exchange->service->transfer, exchange->answer->body.size);
    pl_answer_release(exchange->answer);
}
