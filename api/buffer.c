#include "api/buffer.h"

#include <assert.h>
#include <math.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { FIRST_CAPACITY = 1000, DIGITS = 10, EXACT_POWERS = 22 };

void pl_buffer_free(pl_buffer *buffer)
{
    free(buffer->data);
    *buffer = (pl_buffer){0};
}

bool pl_buffer_grow(pl_buffer *buffer, size_t more)
{
    if (buffer->capacity - buffer->size > more)
        return true;
    size_t capacity = buffer->capacity ? 2 * buffer->capacity : FIRST_CAPACITY;
    if (capacity - buffer->size <= more)
        capacity = buffer->size + more + 1;
    char *data = buffer->failed ? NULL : realloc(buffer->data, capacity);
    if (!data) {
        buffer->failed = true;
        return false;
    }
    buffer->data = data;
    buffer->capacity = capacity;
    return true;
}

void pl_buffer_fit(pl_buffer *buffer)
{
    char *data = buffer->data ? realloc(buffer->data, buffer->size + 1) : NULL;
    if (data) {
        buffer->data = data;
        buffer->capacity = buffer->size + 1;
    }
}

const char *pl_buffer_text(pl_buffer *buffer)
{
    if (!buffer->data)
        return "";
    buffer->data[buffer->size] = '\0';
    return buffer->data;
}

void pl_append_format(pl_buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (!pl_buffer_grow(buffer, size))
        return;
    va_start(arguments, format);
    vsnprintf(buffer->data + buffer->size, size + 1, format, arguments);
    va_end(arguments);
    buffer->size += size;
}

/* Rounds a positive number to digits * 10^(exponent - 9) with one multiplication, twenty times
 * faster than printf. False where that could round wrongly: far from 1, or next to a tie. */
static bool round_quickly(double number, uint64_t *digits, int *exponent)
{
    static const double POWERS[EXACT_POWERS + 1] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    /* The binary exponent gives the decimal one, or one less. */
    for (*exponent = (int)floor(ilogb(number) * 0.30102999566398);; ++*exponent) {
        int shift = DIGITS - 1 - *exponent;
        if (abs(shift) > EXACT_POWERS)
            return false;
        double scaled = shift >= 0 ? number * POWERS[shift] : number / POWERS[-shift];
        *digits = (uint64_t)scaled;
        double rest = scaled - (double)*digits;
        if (fabs(rest - 0.5) < 1e-4)
            return false;
        *digits += rest > 0.5;
        if (*digits < 10000000000U)
            return true;
    }
}

void pl_append_number(pl_buffer *buffer, double number)
{
    assert(isfinite(number));
    uint64_t rounded;
    int exponent;
    if (number == 0) {
        pl_append_char(buffer, '0');
        return;
    }
    if (!round_quickly(fabs(number), &rounded, &exponent)) {
        pl_append_format(buffer, "%.10g", number);
        return;
    }
    char digits[DIGITS], text[32], *end = text;
    for (int i = DIGITS - 1; i >= 0; i--, rounded /= 10)
        digits[i] = (char)('0' + rounded % 10);
    int count = DIGITS;
    while (count > 1 && digits[count - 1] == '0')
        count--;

    bool scientific = exponent < -4 || exponent >= DIGITS;
    int whole = scientific ? 1 : exponent + 1; /* digits before the point */
    if (number < 0)
        *end++ = '-';
    for (int i = whole > 0 ? 0 : whole - 1; i < count || i < whole; i++) {
        if (i == whole)
            *end++ = '.';
        *end++ = (char)(i < 0 ? '0' : digits[i]);
    }
    if (scientific) {
        *end++ = 'e';
        *end++ = exponent < 0 ? '-' : '+';
        *end++ = (char)('0' + abs(exponent) / 10);
        *end++ = (char)('0' + abs(exponent) % 10);
    }
    pl_append(buffer, text, (size_t)(end - text));
}

/* The length of the multi-byte UTF-8 character at the start of the text; 0 if it is none. */
static size_t character_size(const unsigned char *text)
{
    unsigned lead = text[0];
    if (lead < 0xC2 || lead > 0xF4)
        return 0;
    size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (text[1] < least || text[1] > most)
        return 0;
    for (size_t i = 2; i < size; i++)
        if ((text[i] & 0xC0) != 0x80)
            return 0;
    return size;
}

void pl_append_json_string(pl_buffer *buffer, const char *text)
{
    pl_append_char(buffer, '"');
    const unsigned char *next = (const unsigned char *)text;
    while (*next) {
        size_t size = 0;
        while (next[size] >= ' ' && next[size] < 0x7F && next[size] != '"' && next[size] != '\\')
            size++;
        if (size == 0)
            size = character_size(next);
        if (size > 0)
            pl_append(buffer, next, size);
        else if (*next == '"' || *next == '\\')
            pl_append_text(buffer, *next == '"' ? "\\\"" : "\\\\");
        else
            pl_append_format(buffer, "\\u%04x", *next < 0x80 ? *next : 0xFFFDU);
        next += size > 0 ? size : 1;
    }
    pl_append_char(buffer, '"');
}
