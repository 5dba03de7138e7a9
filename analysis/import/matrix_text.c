#include "analysis/import/matrix_text.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/fail.h"

enum { MOST_CELLS = MOST_MATRIX_CPUS + 1 }; /* with a label */

static void keep_trimmed(char **kept, const char *text)
{
    text += strspn(text, " \t");
    size_t length = strlen(text);
    while (length > 0 && strchr(" \t,;\"", text[length - 1]))
        length--;
    free(*kept);
    *kept = length > 0 ? must_exist(strndup(text, length)) : NULL;
}

static bool note_heading(matrix_text *matrix, const char *text)
{
    text += strspn(text, " \t\"");
    if (strncmp(text, "CPU:", strlen("CPU:")) == 0)
        keep_trimmed(&matrix->cpu_name, text + strlen("CPU:"));
    else if (isdigit((unsigned char)text[0]) && text[1] == ')')
        keep_trimmed(&matrix->benchmark, text + strlen("1)"));
    else
        return false;
    return true;
}

static const grid_cell *first_filled(const grid_row *row)
{
    const grid_cell *cell = row->cells.at;
    while (cell->kind == CELL_EMPTY)
        cell++;
    return cell;
}

/* Whole numbers, perhaps after a corner of words. Only a console lists them out of order. */
static bool could_be_header(const grid_row *row)
{
    if (row->numbers < 2)
        return false;
    const grid_cell *cell = first_filled(row);
    cell += cell->kind == CELL_WORDS;
    for (double before = -1; cell < row->cells.at + row->cells.count; before = cell++->value)
        if ((cell->kind != CELL_NUMBER && cell->kind != CELL_LABEL) ||
            cell->value != floor(cell->value) || (cell->value <= before && row->separator != ' '))
            return false;
    return true;
}

/* A square matrix may start with a zero too, but no latency is as low as 2 ns. */
static bool is_surely_header(const grid_row *row)
{
    return could_be_header(row) &&
           (first_filled(row)->kind != CELL_NUMBER || first_filled(row)[1].value <= 2);
}

static void set_header(matrix_text *matrix, grid_row row)
{
    memmove(row.cells.at, row.cells.at + row.cells.count - row.numbers,
            row.numbers * sizeof *row.cells.at);
    row.cells.count = row.numbers;
    free(matrix->header.cells.at);
    matrix->header = row;
}

static bool has_reading(const grid_row *row)
{
    return row->cells.count > 1 && row->cells.at[1].kind == CELL_READING;
}

/* For a last line without a line end. */
static bool is_cut_off(const matrix_text *matrix, const grid_row *row)
{
    if (matrix->rows.count == 0 || matrix->ended || row->numbers == 0)
        return false;
    const grid_row *above = &matrix->rows.at[matrix->rows.count - 1];
    bool is_console = has_reading(above) || (above->width == 1 && row->separator == ' ' &&
                                             matrix->rows.count == 1 && matrix->header.numbers > 2);
    if (is_console && row->cells.at[0].kind == CELL_NUMBER)
        return row->cells.count < above->cells.count + (above->numbers == matrix->rows.count) ||
               row->cells.at[row->cells.count - 1].kind != CELL_READING;
    return row->words == 0 && row->width < above->width && row->numbers <= above->numbers + 1;
}

static void add_row(matrix_text *matrix, grid_row row)
{
    /* A triangle starts with one cell, so a wider row above that was its header. */
    if (matrix->rows.count == 1 && (row.numbers == 1 || has_reading(&row)) &&
        could_be_header(&matrix->rows.at[0]))
        set_header(matrix, matrix->rows.at[--matrix->rows.count]);
    LIST_ADD(matrix->rows, row);
    matrix->ended = false;
}

/* Words may stand between a triangle's rows, but a second matrix starts afresh. */
static bool is_next_row(const matrix_text *matrix, const grid_row *row)
{
    if (row->words > 0 || row->numbers == 0)
        return false;
    return !matrix->ended || (row->numbers == matrix->rows.at[matrix->rows.count - 1].numbers + 1 &&
                              !is_surely_header(row));
}

/* Whether a line with words in it is a row with a bad cell, and not a title or a note. */
static bool is_damaged_row(const matrix_text *matrix, const grid_row *row)
{
    if (row->words == 0 || row->numbers == 0 || matrix->ended)
        return false;
    if (matrix->rows.count == 0)
        return row->separator != ' ' && row->numbers >= row->words &&
               row->cells.at[0].kind != CELL_WORDS;
    return first_filled(row)->kind != CELL_WORDS || row->numbers > row->words ||
           (row->numbers >= matrix->rows.count && row->separator != ' ');
}

/* Takes a line that is no part of the matrix. */
static bool pass_over(matrix_text *matrix, const grid_row *row, const line_reader *lines,
                      sy_error *error)
{
    if (is_damaged_row(matrix, row))
        return lines_fail(lines, error, "'%s' is not a latency in ns", row->first_words);
    if (row->words == 0 && row->numbers > 0) {
        warn_user("%s:%zu: only the first matrix is read; the rest is left out", lines->path,
                  lines->number);
        matrix->finished = true;
    }
    matrix->ended |= matrix->rows.count > 0 && row->words > 0;
    if (matrix->rows.count == 0)
        matrix->below_empty_row = row->words == 0;
    return true;
}

static bool count_other_line(matrix_text *matrix, const line_reader *lines, sy_error *error)
{
    return ++matrix->other_lines <= MOST_OTHER_LINES + matrix->rows.count ||
           lines_fail(lines, error,
                      "neither syncscope's records nor a matrix's rows, for more lines than the "
                      "limit of %d",
                      MOST_OTHER_LINES);
}

bool matrix_text_add(matrix_text *matrix, line_reader *lines, sy_error *error)
{
    grid_clean(lines->text);
    if (matrix->rows.count == 0 && note_heading(matrix, lines->text))
        return count_other_line(matrix, lines, error);
    grid_row row = grid_split(lines->text, MOST_CELLS + 1);
    row.line = lines->number;
    bool good = true;
    if (row.width > MOST_CELLS || matrix->rows.count > MOST_MATRIX_CPUS) {
        good = lines_fail(lines, error, "more rows or columns than the limit of %d CPUs",
                          MOST_MATRIX_CPUS);
    } else if (!lines->ended && is_cut_off(matrix, &row)) {
        warn_user("%s:%zu: the last line was cut off, and is left out", lines->path, row.line);
    } else if (matrix->rows.count == 0 && !matrix->header.line && is_surely_header(&row)) {
        set_header(matrix, row);
        return true;
    } else if (is_next_row(matrix, &row)) {
        add_row(matrix, row);
        return true;
    } else {
        good = pass_over(matrix, &row, lines, error) && count_other_line(matrix, lines, error);
    }
    free(row.cells.at);
    return good;
}

void matrix_text_free(matrix_text *matrix)
{
    for (size_t i = 0; i < matrix->rows.count; i++)
        free(matrix->rows.at[i].cells.at);
    free(matrix->rows.at);
    free(matrix->header.cells.at);
    free(matrix->cpu_name);
    free(matrix->benchmark);
}
