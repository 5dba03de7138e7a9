# Prints C that records each type's alignment, which abidw leaves out, as the size of an array.
END {
    for (key in named) {
        type = named[key]
        if (kind[type] == "typedef-decl" && kind[plain(type)] ~ /^(class|union)-decl$/ && !opaque[plain(type)])
            printf "char alignment_of_%s[_Alignof(%s)];\n", name[type], name[type]
    }
}
