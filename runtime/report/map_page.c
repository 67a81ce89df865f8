/* The map as one web page: map_page/page.html, with the files that it names and the map's data put
 * in their places. The build turns each of those files into a list of C strings. */
#include "report/map.h"

static const char *const page[] = {
#include "report/map_page/page.html.inc"
    NULL};
static const char *const style[] = {
#include "report/map_page/page.css.inc"
    NULL};
static const char *const spaces[] = {
#include "report/map_page/spaces.js.inc"
    NULL};
static const char *const model[] = {
#include "report/map_page/model.js.inc"
    NULL};
static const char *const widgets[] = {
#include "report/map_page/widgets.js.inc"
    NULL};
static const char *const pictures[] = {
#include "report/map_page/pictures.js.inc"
    NULL};
static const char *const views[] = {
#include "report/map_page/views.js.inc"
    NULL};

static const struct inclusion {
    const char *reference;
    const char *element;
    const char *const *lines;
} inclusions[] = {
    {"href=\"page.css\"", "style", style},     {"src=\"model.js\"", "script", model},
    {"src=\"widgets.js\"", "script", widgets}, {"src=\"pictures.js\"", "script", pictures},
    {"src=\"views.js\"", "script", views},
};

static void print_element(const char *element, const char *const *lines, FILE *stream) {
    (void)fprintf(stream, "<%s>\n", element);
    for (; *lines; lines++)
        (void)fputs(*lines, stream);
    (void)fprintf(stream, "</%s>\n", element);
}

static void print_line(const char *line, FILE *stream) {
    for (size_t i = 0; i < LW_COUNT(inclusions); i++) {
        if (!strstr(line, inclusions[i].reference))
            continue;
        print_element(inclusions[i].element, inclusions[i].lines, stream);
        return;
    }
    (void)fputs(line, stream);
}

void lw_print_html_map(const struct lw_map *map, FILE *stream) {
    for (const char *const *line = page; *line; line++) {
        if (strstr(*line, "src=\"map.json\"")) {
            (void)fputs("<script type=\"application/json\" id=\"map\">", stream);
            lw_print_script_map(map, stream);
            (void)fputs("</script>\n", stream);
            if (map->target->space_count)
                print_element("script", spaces, stream);
        } else {
            print_line(*line, stream);
        }
    }
}
