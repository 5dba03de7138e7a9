/* The page's style for several machines. A wide table scrolls, and its headings stay in view. */
#ifndef PLOT_REPORT_SIDE_BY_SIDE_STYLE_H
#define PLOT_REPORT_SIDE_BY_SIDE_STYLE_H

#define BESIDE_STYLE                                                                               \
    ".beside { overflow: auto; margin-top: .7rem } .fleet { max-height: 85vh }\n"                  \
    ".beside table { border-collapse: separate; border-spacing: 0; line-height: 1.3 }\n"           \
    ".beside th, .beside td { white-space: normal; vertical-align: top; background: #fff;\n"       \
    "  min-width: 7.5em; max-width: 26em; padding: .3em .5em; overflow-wrap: anywhere }\n"         \
    ".beside small { display: block; color: #555; font-weight: normal }\n"                         \
    ".beside .own > * { background: #e6f0fa }\n"                                                   \
    ".beside tr:first-child th { position: sticky; top: 0; z-index: 1 }\n"                         \
    ".beside th:first-child { position: sticky; left: 0; min-width: 9.5em;\n"                      \
    "  border-right: 1px solid #e4e4e4 }\n"                                                        \
    ".beside tr:first-child th:first-child { z-index: 2 }\n"                                       \
    ".fleet td { min-width: 9em } .fleet .wordy { min-width: 24em }\n"                             \
    ".fleet th:first-child { min-width: clamp(9.5em, 20vw, 16em) }\n"                              \
    ".together { display: grid; gap: 1rem 2rem;\n"                                                 \
    "  grid-template-columns: repeat(auto-fit, minmax(min(32rem, 100%), 1fr)) }\n"                 \
    ".together > * { min-width: 0 }\n"                                                             \
    "@media (max-width: 40rem) { .beside table { font-size: .75rem } }\n"

#endif
