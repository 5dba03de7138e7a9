#include "plot/support.h"

#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

void *or_exit(void *allocated)
{
    if (!allocated) {
        fputs("syncscope: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return allocated;
}

/* The capacity is the next power of two, so it need not be stored. */
void *list_make_room(void *items, size_t count, size_t item_size)
{
    if (count & (count - 1))
        return items;
    return or_exit(reallocarray(items, count ? 2 * count : 1, item_size));
}

FILE *string_open(string_stream *stream)
{
    stream->out = or_exit(open_memstream(&stream->text, &stream->size));
    return stream->out;
}

char *string_close(string_stream *stream)
{
    bool whole = !ferror(stream->out);
    whole &= fclose(stream->out) == 0;
    return or_exit(whole ? stream->text : NULL);
}

char *string_format(const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    return or_exit(length < 0 ? NULL : text);
}

short_text rounded(double value)
{
    short_text result;
    double size = fabs(value);
    if (size == 0 || size < 1e-6 || size >= 1e15 || isnan(size))
        snprintf(result.text, sizeof result.text, "%.3g", value);
    else
        snprintf(result.text, sizeof result.text, "%.*f",
                 (int)fmax(0, 2 - floor(log10(size * 1.0005))), value);
    return result;
}

static bool write_new_file(const char *path, const char *text)
{
    unlink(path);
    FILE *out = fopen(path, "wxe");
    if (!out)
        return false;
    bool written = fputs(text, out) >= 0;
    return fclose(out) == 0 && written;
}

bool file_replace(const char *path, const char *text, sy_error *error)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return sy_fail(error, "cannot write %s: it is not a regular file", path);

    char *draft = string_format("%s.%ld.part", path, (long)getpid());
    bool replaced = write_new_file(draft, text) && rename(draft, path) == 0;
    if (!replaced) {
        sy_error_set(error, "cannot write %s: %s", path, strerror(errno));
        unlink(draft);
    }
    free(draft);
    return replaced;
}

bool folder_create(const char *path, sy_error *error)
{
    char *partial = string_format("%s/", path);
    int failure = 0;
    for (char *slash = strchr(partial + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        failure = mkdir(partial, 0777) == 0 ? 0 : errno;
        *slash = '/';
        if (failure && failure != EEXIST)
            break;
    }
    free(partial);

    struct stat status;
    if (stat(path, &status) == 0 && S_ISDIR(status.st_mode))
        return true;
    return sy_fail(error, "cannot create the folder %s: %s", path,
                   strerror(failure ? failure : ENOENT));
}

void plot_warn(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("syncscope: warning: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
}
