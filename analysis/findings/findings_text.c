/* The findings, laid out for a terminal. */
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "analysis/findings/findings.h"

enum { LINE_COLUMNS = 100, TOPIC_COLUMNS = 17, SURVEY_LINES = 30, MOST_HEADING_LINES = 2 };

static const char cut_mark[] = " ... (more in the report)";

/* How many bytes go on this line: up to a space, or else up to the edge of a character. */
static size_t line_length(const char *text, size_t room)
{
    if (strnlen(text, room + 1) <= room)
        return strlen(text);
    for (size_t length = room; length > 0; length--)
        if (text[length] == ' ')
            return length;
    while ((text[room] & 0xc0) == 0x80)
        room--;
    return room;
}

static const char *next_line(const char *text, size_t room)
{
    text += line_length(text, room);
    return text + strspn(text, " ");
}

static size_t lines_of(const finding *found)
{
    size_t lines = 0;
    for (const char *text = found->text; *text; lines++)
        text = next_line(text, LINE_COLUMNS - TOPIC_COLUMNS);
    return lines;
}

/* Returns the number of lines printed. */
static size_t print_wrapped(FILE *out, const char *topic, int indent, const char *text,
                            size_t most_lines)
{
    size_t room = (size_t)(LINE_COLUMNS - indent), lines = 0;
    for (; *text && lines < most_lines; topic = "", lines++) {
        bool cut = lines + 1 == most_lines && *next_line(text, room);
        size_t length = line_length(text, cut ? room - strlen(cut_mark) : room);
        fprintf(out, "%-*s%.*s%s\n", indent, topic, (int)length, text, cut ? cut_mark : "");
        text = next_line(text, room);
    }
    return lines;
}

static size_t print_heading(FILE *out, const result_machine *machine, size_t most_lines)
{
    char *size = finding_text(describe_machine_size, machine);
    char *heading = format_text("%s%s%s", machine->name, *size ? ": " : "", size);
    size_t lines = print_wrapped(out, "", 0, heading, most_lines);
    free(heading);
    free(size);
    return lines;
}

static size_t main_lines(finding_list findings, size_t most_each)
{
    size_t sum = 0;
    for (size_t i = 0; i < findings.count && !findings.at[i].secondary; i++) {
        size_t lines = lines_of(&findings.at[i]);
        sum += lines < most_each ? lines : most_each;
    }
    return sum;
}

/* A secondary finding is printed whole or not at all. Only where the main ones alone are too long
 * are the longest of them cut. Returns how many were left out. */
static size_t print_findings(FILE *out, const result_machine *machine, size_t lines)
{
    finding_list findings = findings_of(machine);
    size_t most_each = lines, left_out = 0;
    while (most_each > 1 && main_lines(findings, most_each) > lines)
        most_each--;
    for (size_t i = 0; i < findings.count; i++) {
        const finding *found = &findings.at[i];
        if (lines == 0 || (found->secondary && lines_of(found) > lines))
            left_out++;
        else
            lines -= print_wrapped(out, found->topic, TOPIC_COLUMNS, found->text, most_each);
    }
    findings_free(findings);
    return left_out;
}

void findings_print(FILE *out, const results *all)
{
    for (size_t m = 0; m < all->machines.count; m++) {
        if (m > 0)
            fputc('\n', out);
        print_heading(out, &all->machines.at[m], SIZE_MAX);
        print_findings(out, &all->machines.at[m], SIZE_MAX);
    }
}

/* As a terminal would fold it. */
static size_t folded_lines(const char *text)
{
    size_t lines = 0;
    for (size_t length; *text; text += length + (text[length] != '\0')) {
        length = strcspn(text, "\n");
        lines += length > 0 ? (length + LINE_COLUMNS - 1) / LINE_COLUMNS : 1;
    }
    return lines;
}

void findings_print_survey(FILE *out, const results *all, const char *last_line)
{
    size_t used = folded_lines(last_line) + 1, left_out = 0;
    if (all->machines.count > 0) {
        const result_machine *machine = &all->machines.at[all->machines.count - 1];
        used += print_heading(out, machine, MOST_HEADING_LINES);
        left_out = print_findings(out, machine, used < SURVEY_LINES ? SURVEY_LINES - used : 0);
    }
    if (left_out > 0)
        fprintf(out, "The report has %zu more finding%s.", left_out, plural((double)left_out));
    fprintf(out, "\n%s\n", last_line);
}
