# Reads abidw's XML, one element a line, for probe.awk and compare.awk. A type is known by its
# file's number and its id; each has a kind, a name, a size in bits, and perhaps a target and parts.

function attribute(key) {
    if (!match($0, " " key "='[^']*'"))
        return ""
    return substr($0, RSTART + length(key) + 3, RLENGTH - length(key) - 4)
}

function type_in(key) {
    return file ":" attribute(key)
}

function add_part(part_name, offset,    n) {
    n = ++parts[open]
    name[open, n] = part_name
    position[open, n] = offset
    target[open, n] = type_in("type-id")
}

function plain(type) {
    while (kind[type] == "typedef-decl" || kind[type] == "qualified-type-def")
        type = target[type]
    return type
}

FNR == 1 { file++ }

{
    element = $1
    gsub(/[<>]/, "", element)
}

element == "abi-corpus" { soname[file] = attribute("soname") }
element == "data-member" { member_offset = attribute("layout-offset-in-bits") + 0; in_member = 1 }
element == "/data-member" { in_member = 0 }
element == "var-decl" && in_member { add_part(attribute("name"), member_offset) }
element == "var-decl" && !in_member { variable[file, attribute("name")] = type_in("type-id") }
element == "parameter" || element == "return" { add_part(element, 0) }
element == "enumerator" { constant[file, attribute("name")] = attribute("value") }
element == "function-decl" { open = "" }

element != "subrange" && / id='/ {
    type = type_in("id")
    kind[type] = element
    name[type] = attribute("name")
    bits[type] = attribute("size-in-bits") + 0
    target[type] = type_in("type-id")
    opaque[type] = attribute("is-declaration-only") == "yes"
    parts[open = type] = 0
    if (name[type] ~ /^sy_/ && !opaque[type])
        named[file, (element == "typedef-decl" ? "" : "struct ") name[type]] = type
}

element == "underlying-type" { target[open] = type_in("type-id") }
