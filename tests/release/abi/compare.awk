# Prints how the second dump breaks programs that were built for the first, and fails if it does.
# abidiff would also fail for a type that is renamed, and for a field that is taken from `reserved`.

function differs(where, what) {
    print where ": " what
    broken = 1
}

function part_named(type, wanted,    n) {
    for (n = 1; n <= parts[type] && wanted != ""; n++)
        if (name[type, n] == wanted)
            return n
    return 0
}

# A field is the one of the same name, or else one with a new name at the same offset.
function successor(old, n, new, taken,    m) {
    if ((m = part_named(new, name[old, n])))
        return m
    for (m = 1; m <= parts[new]; m++)
        if (position[new, m] == position[old, n] && !(m in taken) && !part_named(old, name[new, m]))
            return m
    return 0
}

function compare_fields(old, new, where,    n, m, taken, reserved) {
    reserved = part_named(old, "reserved")
    for (n = 1; n <= parts[old]; n++) {
        if (n == reserved)
            continue
        taken[m = successor(old, n, new, taken)]
        if (!m)
            differs(where "." name[old, n], "removed")
        else if (position[old, n] != position[new, m])
            differs(where "." name[old, n], "moved from byte " position[old, n] / 8 " to " position[new, m] / 8)
        else
            compare(target[old, n], target[new, m], where "." name[old, n])
    }
    # Even in what was padding, since older code does not set it.
    for (m = 1; m <= parts[new]; m++)
        if (!(m in taken) && !(reserved && position[new, m] >= position[old, reserved]))
            differs(where "." name[new, m], "added")
}

function compare_signatures(old, new, where,    n) {
    if (parts[old] != parts[new])
        return differs(where, "has another number of parameters")
    for (n = 1; n <= parts[old]; n++)
        compare(target[old, n], target[new, n], where (n < parts[old] ? ", parameter " n : ", result"))
}

function is_real(type) {
    return kind[type] == "type-decl" && name[type] ~ /float|double/
}

function compare(old, new, where) {
    old = plain(old)
    new = plain(new)
    if ((old, new) in compared || opaque[old])
        return
    if (kind[old] ~ /^(class|union)-decl$/) {
        compared[old, new]
        if (name[old] ~ /^sy_/)
            where = name[old]
    }
    if (kind[old] != kind[new] || is_real(old) != is_real(new))
        return differs(where, "has another kind of type")
    if (bits[old] != bits[new])
        differs(where, "changed from " bits[old] / 8 " to " bits[new] / 8 " bytes")
    if (kind[old] ~ /^(class|union)-decl$/)
        compare_fields(old, new, where)
    else if (kind[old] == "function-type")
        compare_signatures(old, new, where)
    else if (kind[old] != "type-decl")
        compare(target[old], target[new], where)
}

# The key in the second dump for one in the first, or "" for a key of the second.
function counterpart(key) {
    item = substr(key, 3)
    return substr(key, 1, 1) == 1 ? 2 SUBSEP item : ""
}

# A config may grow, unless an exported function or another type leads to it.
function is_config() {
    return item ~ /_config$/
}

END {
    if (soname[1] == "" || soname[2] == "") {
        print "a dump is empty"
        exit 2
    }
    if (soname[1] != soname[2]) {
        print "the soname has changed from " soname[1] " to " soname[2] ", so anything else may"
        exit 0
    }
    for (key in variable) {
        if (!(later = counterpart(key)))
            continue
        if (sub(/^symbol_/, "", item)) {
            if (later in variable)
                compare(variable[key], variable[later], item)
            else
                differs(item, "is not exported")
        } else if (later in variable && !is_config()) {
            compare(variable[key], variable[later], item)
        }
    }
    # One whose name has gone is still compared wherever a symbol or another type leads to it.
    for (key in named)
        if ((later = counterpart(key)) in named && !is_config())
            compare(named[key], named[later], item)
    for (key in constant)
        if ((later = counterpart(key)) in constant && item ~ /^SY_/ && constant[key] != constant[later])
            differs(item, "changed from " constant[key] " to " constant[later])
    exit broken
}
