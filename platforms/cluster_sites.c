#include <string.h>

#include "cluster_internals.h"

bool sy_clusters_are_nodes(const char *level, bool several_nodes)
{
    return strcmp(level, "node") == 0 || (strcmp(level, "l3") != 0 && several_nodes);
}

/* Looks backwards, because a neighbour usually has the answer. */
static sy_place place_after(const sy_site *sites, const sy_place *places, size_t index,
                            bool by_node, unsigned new_cluster)
{
    sy_place place = {new_cluster, 0};
    for (size_t i = index; i-- > 0;) {
        bool same_cache = sites[i].cache == sites[index].cache;
        if (by_node ? sites[i].node != sites[index].node : !same_cache)
            continue;
        if (same_cache)
            return places[i];
        place.cluster = places[i].cluster;
        if (place.cache <= places[i].cache)
            place.cache = places[i].cache + 1;
    }
    return place;
}

sy_shape sy_number_sites(const sy_site *sites, size_t count, bool by_node, sy_place *places)
{
    sy_shape shape = {1, 1};
    for (size_t i = 0; i < count; i++) {
        places[i] = place_after(sites, places, i, by_node, i == 0 ? 0 : shape.clusters);
        shape.clusters += places[i].cluster == shape.clusters;
        shape.caches += places[i].cache == shape.caches;
    }
    return shape;
}
